"""calcdoc audit"""

from argparse import Namespace
from typing import TYPE_CHECKING

from calcdoc.audit.findings import Audit, Groups
from calcdoc.audit.recheck import audit
from calcdoc.cli.arguments import templates_for
from calcdoc.cli.console import one_line, open_force
from calcdoc.cli.own_values import own_values
from calcdoc.cli.progress import Progress
from calcdoc.cli.status import ALL_WELL, FOUND_FAULT
from calcdoc.record.document import fingerprint
from calcdoc.record.load_path import LoadPath
from calcdoc.record.reading import read_with_checksum
from calcdoc.version import __version__

if TYPE_CHECKING:
    from calcdoc.audit.pages import Comparison

_LISTED, _EXAMPLES, _FEW = 10, 4, 2


def run(arguments: Namespace) -> int:
    with Progress(arguments.record.name, "recomputing"):
        record, checksum = read_with_checksum(arguments.record)
        found = audit(record, own_values(record))
    faults = list(found.faults)
    if checksum != fingerprint(record):
        faults.append("The record's checksum does not fit: it was changed after it was written.")
    pages = None
    if arguments.pdf:
        templates = templates_for(record, arguments)
        with Progress(arguments.pdf.name, "comparing pages"):
            from calcdoc.audit.pages import compare_pdf

            pages = compare_pdf(arguments.pdf, record, templates, arguments.against)
        faults += pages.faults
    lines = [f"Fingerprint {fingerprint(record)}", *_done(found, verbose=arguments.verbose)]
    lines += ["Taken on trust:", *_grouped(found.trusted, 0, verbose=arguments.verbose)]
    lines.append(
        "  the choice of formulas and models, the numbers in them, drawings and enclosed pages"
    )
    doubtful = [p.name for p, _, _ in record.parameters() if p.status == "unconfirmed"]
    lines += _grouped({"unconfirmed parameters and rules": doubtful}, 0, verbose=arguments.verbose)
    lines += found.departures
    if found.doubts:
        lines += ["Worth a look:", *_grouped(found.doubts, _EXAMPLES, verbose=arguments.verbose)]
    lines.append(f"Unused inputs: {', '.join(found.unused_inputs) or 'none'}")
    flows = LoadPath(record.sections).open
    lines += [f"Open force: {open_force(flow)}" for flow in flows]
    if failed := sum(not check.ok for _, check in record.checks()):
        lines.append(f"The record itself reports failed checks: {failed}")
    if pages and pages.origin:
        lines += _extent(pages, verbose=arguments.verbose)
    lines += [f"FAULT: {fault}" for fault in faults[:_LISTED]]
    if faults[_LISTED:]:
        lines.append(f"... and {len(faults) - _LISTED} more.")
    if not faults:
        lines.append(_verdict(found, pages, {"failed checks": failed, "open forces": len(flows)}))
    print("\n".join(map(one_line, lines)))
    return FOUND_FAULT if faults else ALL_WELL


def _extent(pages: "Comparison", *, verbose: bool) -> list[str]:
    """How far a PDF of another version could be compared."""
    groups = {
        "have the same words and numbers; glyphs, figures and anything painted over them were "
        "not compared": pages.same_words,
        "read otherwise; only numbers amid the same words were compared": pages.other_words,
        "are only in the layout of this version": pages.absent,
    }
    lines = [
        f"The PDF was laid out by {pages.origin}, and this is calcdoc {__version__}. Pages that",
        f"  agree in full: {pages.agreeing}",
    ]
    for meaning, labels in groups.items():
        if labels:
            listed = labels if verbose or len(labels) <= _LISTED else [*labels[:_LISTED], "..."]
            lines.append(f"  {meaning}: {len(labels)} ({', '.join(listed)})")
    return lines


def _done(found: Audit, *, verbose: bool) -> list[str]:
    lines = [f"Recomputed {found.recomputed} values and verdicts."]
    if compared := [f"{kind} {count}" for kind, count in found.compared.items() if count]:
        lines.append(f"Compared with the program's own: {', '.join(compared)}.")
    frames = "Results of frames and plates confirmed by the audit's statics", "Only solved again"
    formed = "Combinations formed again and found to govern", "Not shown to govern"
    for (text, limit), count, rest in (
        (frames, found.statics, found.only_solved),
        (formed, found.governing, found.not_governing),
    ):
        if count or rest:
            lines.append(
                f"{text}: {count} of {count + _size(rest)}." + (f" {limit}:" if rest else "")
            )
            lines += _grouped(rest, 0, verbose=verbose)
    return lines


def _size(groups: Groups) -> int:
    return sum(map(len, groups.values()))


def _grouped(groups: Groups, examples: int, *, verbose: bool) -> list[str]:
    """A count for each group. Few names are all given, and of many some `examples`."""
    lines = []
    for kind, names in groups.items():
        shown = names if verbose or len(names) <= max(examples, _FEW) else names[:examples]
        if names:
            lines.append(
                f"  {kind}: {len(names)}" + ("" if shown == names else " (--verbose lists all)")
            )
        lines += [f"    {name}" for name in shown]
    return lines


def _verdict(found: Audit, pages: "Comparison | None", others: dict[str, int]) -> str:
    """What was done, and what was not."""
    parts = [f"No fault in the {found.recomputed} values and verdicts that were recomputed"]
    if pages and pages.is_complete:
        parts[0] += ", and the PDF shows this record"
    elif pages:
        parts.append("The PDF was compared only in part; the version that made it can compare all")
    counts = others | {
        "taken on trust": _size(found.trusted),
        "only solved again": _size(found.only_solved),
        "not shown to govern": _size(found.not_governing),
        "unlike the program's own": len(found.departures),
        "worth a look": _size(found.doubts),
    }
    if left := [f"{kind} {count}" for kind, count in counts.items() if count]:
        parts.append(f"Left to you: {', '.join(left)}")
    return ". ".join(parts) + "."
