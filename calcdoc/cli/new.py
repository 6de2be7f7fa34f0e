"""calcdoc new"""

import ast
from argparse import Namespace
from pathlib import Path

from calcdoc.cli.status import ALL_WELL
from calcdoc.errors import CalcError, suggestion
from calcdoc.starters import starters

_DEFAULT = "beam"


def run(arguments: Namespace) -> int:
    if arguments.office:
        if arguments.starter or arguments.list or not arguments.file:
            raise CalcError("An office folder is written with: calcdoc new FOLDER --office")
        from calcdoc.cli.new_office import write_office

        write_office(arguments.file)
        return ALL_WELL
    known = starters()
    if arguments.list:
        for name, path in known.items():
            summary = ast.get_docstring(ast.parse(path.read_bytes())) or ""
            print(f"{name:24} {summary.partition(chr(10))[0]}")
        return ALL_WELL
    target: Path = arguments.file or Path("statik.py")
    if target.is_dir():
        target /= "statik.py"
    elif target.suffix != ".py":
        target = target.with_name(f"{target.name}.py")
    name = arguments.starter or (target.stem if target.stem in known else _DEFAULT)
    if name not in known:
        hint = suggestion(name, known) or " `calcdoc new --list` names them."
        raise CalcError(f"There is no starter '{name}'.{hint}")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with target.open("xb") as file:
            file.write(known[name].read_bytes())
    except OSError as error:
        raise CalcError(f"Cannot create {target}: {error.strerror}.") from None
    quoted = f'"{target}"' if " " in str(target) else target
    print(f"Wrote {target} from the starter '{name}'. Build it with: calcdoc build {quoted}")
    if not arguments.starter:
        print(f"Other starters, for --from: {', '.join(other for other in known if other != name)}")
    return ALL_WELL
