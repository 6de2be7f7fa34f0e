"""Reading and compiling the user's own files: the project, and the modules that it imports."""

import ast
import re
import sysconfig
from collections.abc import Sequence
from functools import lru_cache
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from importlib.util import decode_source
from pathlib import Path
from types import CodeType, ModuleType

from calcdoc import limits
from calcdoc.errors import ProjectError
from calcdoc.slips.text import refuse_slips
from calcdoc.slips.watch import NAME, Watch, watched
from calcdoc.storage import read_bytes

_PACKAGE = Path(__file__).parent.parent
_LIBRARIES = [Path(sysconfig.get_path(n)) for n in ("stdlib", "purelib", "platlib", "scripts")]
_UTF_8_LETTER = re.compile(rb"[\xc2\xc3\xce\xcf][\x80-\xbf]")


def is_ours(file: str) -> bool:
    return Path(file).is_relative_to(_PACKAGE)


def is_users(file: str) -> bool:
    installed = re.search("(site|dist)-packages", file) or any(
        map(Path(file).is_relative_to, (_PACKAGE, *_LIBRARIES))
    )
    return not (installed or file.startswith("<"))


class Sources:
    """The files of one run. On `sys.meta_path` it loads the user's modules."""

    def __init__(self) -> None:
        self.watch = Watch()
        self.texts: dict[str, str] = {}  # as they were run, whatever is saved meanwhile

    def read(self, path: Path) -> None:
        self.texts[str(path)] = _decoded(read_bytes(path, limits.PROJECT_MB), path)

    def run(self, file: str, module: ModuleType) -> None:
        code = _compiled(self.texts[file], file)
        module.__dict__[NAME] = self.watch
        exec(code, module.__dict__)

    def line(self, file: str, number: int) -> str:
        return "".join(self.texts.get(file, "").split("\n")[number - 1 : number]).strip()

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path, target)
        if spec and type(spec.loader) is SourceFileLoader and is_users(spec.loader.path):
            spec.loader = _Loader(name, spec.loader.path, self)
        return spec


@lru_cache(maxsize=32)
def _compiled(text: str, file: str) -> CodeType:
    """A sweep or the workbench runs the same text again and again."""
    tree = ast.parse(text, file)
    nodes = list(ast.walk(tree))
    refuse_slips(nodes, text, file)
    try:
        return compile(watched(tree, nodes), file, "exec", dont_inherit=True)
    except RecursionError:  # a sum of hundreds of terms, which Python compiles only from text
        return compile(text, file, "exec", dont_inherit=True)


class _Loader(SourceFileLoader):
    """It keeps no bytecode, which is taken for current if its source changed within a second."""

    def __init__(self, name: str, file: str, sources: Sources) -> None:
        super().__init__(name, file)
        self._sources = sources

    def exec_module(self, module: ModuleType) -> None:
        self._sources.read(Path(self.path))
        self._sources.run(str(Path(self.path)), module)


def _decoded(data: bytes, path: Path) -> str:
    """Windows editors also save UTF-16 and, as "ANSI", Windows-1252."""
    try:
        if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
            return data.decode("utf-16").replace("\r\n", "\n")
        if b"\0" not in data:
            try:
                return decode_source(data)
            except (UnicodeError, SyntaxError):
                if not _UTF_8_LETTER.search(data):  # a mixture has no right reading
                    return data.decode("cp1252").replace("\r\n", "\n")
    except UnicodeError:
        pass
    raise ProjectError(f"{path}: This is not Python text. In the editor, save it as UTF-8.")
