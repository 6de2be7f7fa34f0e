"""calcdoc rules"""

import sys
from argparse import Namespace
from collections import Counter
from itertools import groupby

from calcdoc.cli.arguments import announced
from calcdoc.cli.console import one_line, run_with_progress, warn
from calcdoc.cli.progress import Progress
from calcdoc.cli.status import ALL_WELL
from calcdoc.studies.rule_sheets import write_sheet
from calcdoc.studies.rules import UsedRule, rows_of_project, used_rules


def run(arguments: Namespace) -> int:
    record = run_with_progress(announced(arguments.project, arguments)).record
    with Progress(arguments.project.name, "listing the rules"):
        rules = used_rules(record)
        lapsed = write_sheet(arguments.export, rows_of_project(rules)) if arguments.export else []
    if arguments.export:
        print(f"Wrote {arguments.export}", file=sys.stderr)
        say_lapsed(lapsed)
    for document, group in groupby(rules, lambda rule: rule.source.document):
        print(one_line(document))
        for rule in group:
            print(*map(one_line, _lines(rule)), sep="\n")
        print()
    counts = Counter(rule.provenance.status for rule in rules)
    statuses = ", ".join(f"{count} {status}" for status, count in sorted(counts.items()))
    print(f"Rules and parameters: {statuses or 'none'}")
    return ALL_WELL


def say_lapsed(names: list[str]) -> None:
    if names:
        warn([f"warning: lapsed, and marked 'erloschen' in the sheet: {', '.join(names)}"])


def _lines(rule: UsedRule) -> list[str]:
    provenance = rule.provenance
    status = ": ".join(filter(None, (provenance.status, provenance.own_basis)))
    head = "  ".join(filter(None, (rule.source.place, rule.subject, provenance.name)))
    details = (*rule.lines, f"evidence: {rule.evidence or 'none'}")
    return [f"  {head}  [{status}]", *(f"      {line}" for line in details)]
