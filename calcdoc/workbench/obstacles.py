"""Finding the saved entries that stand in the way of an edit."""

from collections.abc import Callable, Mapping

from calcdoc.errors import CalcError
from calcdoc.workbench.editions import Edition
from calcdoc.workbench.edits import Entries, Inputs
from calcdoc.workbench.refusals import Obstacle, Refusal, Refused, told


def tried(
    calculate: Callable[[Inputs], Edition],
    inputs: Inputs,
    edited: Entries,
    labels: Callable[[], Mapping[str, str]],
) -> Edition:
    """If it would succeed without some of the other saved entries, the refusal names them."""
    obstacles: list[Obstacle] = []
    first: Refusal | None = None
    while True:
        try:
            edition = calculate(inputs)
            break
        except CalcError as error:
            refusal = told(error)
        first, name = first or refusal, refusal.name
        saved = inputs.entry(name)
        if saved is None or name in edited or name.casefold() in inputs.locked:
            raise Refused(first)
        obstacles.append(Obstacle(name, labels().get(name, name), saved))
        inputs = inputs.changed({name: None})
    if first is None:
        return edition
    text = "Dieser Wert passt nicht zu allen anderen gespeicherten Änderungen."
    raise Refused(Refusal(text, f"{first.place}: {first.text}", obstacles=tuple(obstacles)))
