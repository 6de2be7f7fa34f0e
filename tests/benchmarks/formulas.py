"""300 three-part formula lines to PDF, whole process: calcdoc against handcalcs with pdflatex.

Both print the same block of ten beam formulas 30 times, with a longer span each time. calcdoc
also prints its inputs, title page, contents, lists and closing page, and writes its record.
It uses no cache. Both run from bytecode, as they do once installed.
"""

import compileall
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from importlib.util import find_spec
from pathlib import Path

LINES = 300
RUNS = 5
BLOCK = [
    ("q_d", "gamma_G*g_k + gamma_Q*q_k", "kN/m"),
    ("M_Ed", "q_d*l**2/8", "kN*m"),
    ("V_Ed", "q_d*l/2", "kN"),
    ("W_y", "b*h**2/6", "cm**3"),
    ("I_y", "b*h**3/12", "cm**4"),
    ("sigma_m", "M_Ed/W_y", "MPa"),
    ("tau_d", "1.5*V_Ed/(b*h)", "MPa"),
    ("sigma_v", "sqrt(sigma_m**2 + 3*tau_d**2)", "MPa"),
    ("w", "5*q_k*l**4/(384*E*I_y)", "mm"),
    ("eta", "(sigma_v/(f_k/gamma_M))/(1 - w/(l/10))", ""),
]
GIVEN = {
    "gamma_G": (1.35, ""), "gamma_Q": (1.5, ""), "gamma_M": (1.3, ""),
    "g_k": (2.5, "kN/m"), "q_k": (3.0, "kN/m"), "b": (14.0, "cm"), "h": (28.0, "cm"),
    "E": (11000.0, "MPa"), "f_k": (24.0, "MPa"),
}  # fmt: skip


def spans(count=LINES):
    return [round(4 + 0.05 * (block % 30), 2) for block in range(count // len(BLOCK))]


def project(positions, count=LINES):
    """The source of a calcdoc project that spreads the lines over some positions."""
    lines = ["from calcdoc import sqrt", "def calculate(report):", "    pos = report.loads()"]
    for name, (value, unit) in GIVEN.items():
        lines.append(f"    {name} = pos.input('{name}', '{value} {unit}', '{name}', 'Eingabe')")
    for block, span in enumerate(spans(count)):
        if block % (len(spans(count)) // positions) == 0:
            lines.append(f"    pos = report.position('{block + 1}', 'Träger')")
        lines.append(f"    l = pos.input('l{block}', '{span} m', 'l', 'Stützweite')")
        lines += [f"    {n} = pos.step('{n}', {f}, '{u}', 'Zwischenwert')" for n, f, u in BLOCK]
    return "\n".join(lines)


def run_peer():
    import handcalcs
    import pint
    from handcalcs.handcalcs import LatexRenderer

    # align* is the one environment that can break across pages.
    options = {"latex_block_start": "", "latex_block_end": "", "preferred_string_formatter": "~L"}
    options |= {"math_environment_start": "align*", "math_environment_end": "align*"}
    for option in options.items():
        handcalcs.set_option(*option)
    quantity = pint.UnitRegistry().Quantity
    source = "\n".join(f"{name} = {formula}" for name, formula, _ in BLOCK)
    tex = [r"\documentclass[a4paper,fleqn]{article}\usepackage{amsmath}"]
    tex += [r"\allowdisplaybreaks\begin{document}"]
    for span in spans():
        values = {name: quantity(v, unit) if unit else v for name, (v, unit) in GIVEN.items()}
        values |= {"l": quantity(span, "m"), "sqrt": lambda x: x**0.5}
        for name, formula, unit in BLOCK:
            value = eval(formula, {}, values).to(unit)
            values[name] = value if unit else value.magnitude
        settings = {"override": "", "precision": 2, "sci_not": None}
        tex.append(LatexRenderer(source, values, settings).render().strip())
    Path("peer.tex").write_text("\n".join([*tex, r"\end{document}"]), "utf-8")
    subprocess.run(
        ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "peer.tex"], check=True
    )


def seconds(arguments, folder, status=0):
    start = time.perf_counter()
    run = subprocess.run([sys.executable, *arguments], cwd=folder, capture_output=True)
    assert run.returncode == status, run.stderr
    return time.perf_counter() - start


def timed(arguments, folder):
    """On the clock, and on all cores together. Windows does not tell the second."""
    before = os.times()
    clock = seconds(arguments, folder)
    after = os.times()
    return clock, sum(after[2:4]) - sum(before[2:4])


def main():
    if not shutil.which("pdflatex"):
        sys.exit("The comparison needs pdflatex (Debian: texlive-latex-base).")
    compileall.compile_dir(Path(find_spec("calcdoc").origin).parent, quiet=1)
    commands = {"handcalcs + pdflatex": [__file__, "--peer"]}
    with tempfile.TemporaryDirectory() as folder:
        for positions in (1, 10):
            Path(folder, f"p{positions}.py").write_text(project(positions), "utf-8")
            build = ["-m", "calcdoc", "build", f"p{positions}.py", "--no-cache"]
            commands[f"calcdoc, {positions} position(s)"] = build
        rounds = [[timed(c, folder) for c in commands.values()] for _ in range(RUNS)]
    medians = [
        [statistics.median(kind) for kind in zip(*times, strict=True)]
        for times in zip(*rounds, strict=True)
    ]
    print(f"{LINES} formula lines to PDF, median of {RUNS} runs")
    for name, (clock, cpu) in zip(commands, medians, strict=True):
        ratio = medians[0][0] / clock
        print(f"  {name:26} {clock:6.2f} s   {ratio:4.1f} times as fast   ({cpu:.2f} s of CPU)")


if __name__ == "__main__":
    run_peer() if sys.argv[1:] == ["--peer"] else main()
