"""The steps by which a worksheet is adapted. Each leaves it consistent."""

from codelists.text import Text
from worksheets.adapting.adaptation import Adaptation, LocalField, LocalList
from worksheets.definitions import FieldDefinition
from worksheets.errors import InputError
from worksheets.manual import Context, Manual
from worksheets.notation import NotationError
from worksheets.record import Field
from worksheets.sheet import line_for

_NOT_LOCAL = Text(
    "{manual} no deja la etiqueta «{tag}» a cada biblioteca. Están libres: {free}.",
    "{manual} does not leave the tag “{tag}” to each library. These are free: {free}.",
)
_UNDEFINED = Text(
    "«{tag}» no es un campo del manual ni un campo local de esta hoja.",
    "“{tag}” is neither a field of the manual nor a local field of this worksheet.",
)
_NOT_REPEATABLE = Text("{tag} ya está en la hoja y no se repite.", "{tag} is already shown, and does not repeat.")


def free_tags(manual: Manual) -> list[str]:
    return [tag for number in range(1, 1000) if _is_free(tag := _spelled(number, manual), manual)]


def _spelled(number: int, manual: Manual) -> str:
    padded = manual.notation.indicators or any(tag.startswith("0") for tag in manual.fields)
    return f"{number:03}" if padded else str(number)


def _is_free(tag: str, manual: Manual) -> bool:
    try:
        return manual.is_local(tag) and tag not in manual.fields and manual.notation.read_line(tag)[0].tag == tag
    except NotationError:
        return False


def free_ranges(manual: Manual) -> str:
    runs: list[list[str]] = []
    for tag in free_tags(manual):
        if runs and int(runs[-1][-1]) + 1 == int(tag):
            runs[-1].append(tag)
        else:
            runs.append([tag])
    return ", ".join(run[0] if len(run) == 1 else f"{run[0]}-{run[-1]}" for run in runs)


def require_free(tag: str, manual: Manual) -> None:
    if tag not in free_tags(manual):
        raise InputError(_NOT_LOCAL.format(manual=manual.name, tag=tag, free=free_ranges(manual)))


def require_defined(tag: str, context: Context) -> FieldDefinition:
    if definition := context.definition(tag):
        return definition
    raise InputError(_UNDEFINED.format(tag=tag))


def add_line(own: Adaptation, part: int, tag: str, context: Context) -> None:
    if not require_defined(tag, context).repeatable and tag in own.tags:
        raise InputError(_NOT_REPEATABLE.format(tag=tag))
    own.parts[part].lines.append(line_for(tag, context))


def move_line(own: Adaptation, part: int, at: int, step: int) -> tuple[int, int]:
    """One place up (-1) or down (1), across the end of a section too. Returns where it stands now."""
    lines = own.parts[part].lines
    if 0 <= at + step < len(lines):
        lines.insert(at + step, lines.pop(at))
        return part, at + step
    if 0 <= part + step < len(own.parts):
        target = own.parts[part + step].lines
        target.insert(place := 0 if step > 0 else len(target), lines.pop(at))
        return part + step, place
    return part, at


def move_part(own: Adaptation, part: int, step: int) -> int:
    target = min(max(part + step, 0), len(own.parts) - 1)
    own.parts.insert(target, own.parts.pop(part))
    return target


def remove_line(own: Adaptation, part: int, at: int) -> None:
    _forget(own, {own.parts[part].lines.pop(at).tag})


def remove_part(own: Adaptation, part: int) -> None:
    _forget(own, {line.tag for line in own.parts.pop(part).lines})


def _forget(own: Adaptation, removed: set[str]) -> None:
    """What is no longer shown is no longer asked for."""
    shown = own.tags
    own.required = [group for group in own.required if shown & set(group) or not removed & set(group)]
    own.sticky = [tag for tag in own.sticky if tag in shown or tag not in removed]


def set_required(own: Adaptation, tag: str, required: bool) -> None:
    if not required:
        own.required = [group for group in own.required if tag not in group]
    elif not any(tag in group for group in own.required):
        own.required.append([tag])


def set_sticky(own: Adaptation, tag: str, sticky: bool) -> None:
    own.sticky = sorted({*own.sticky, tag} if sticky else set(own.sticky) - {tag})


def put_field(own: Adaptation, tag: str, local: LocalField, manual: Manual) -> None:
    """Define a local field and show it. Its lines keep the defaults of the subfields that remain."""
    require_free(tag, manual)
    own.fields[tag] = local
    codes = [code for code, _name in local.subfields] or ["a" if manual.notation.indicators else ""]
    if tag not in own.tags:
        own.parts[-1].lines.append(Field(tag, "  " if manual.notation.indicators else ""))
    for part in own.parts:
        part.lines = [
            line.with_subfields((code, line.get(code)) for code in codes) if line.tag == tag else line
            for line in part.lines
        ]


def remove_field(own: Adaptation, tag: str) -> None:
    if own.fields.pop(tag, None):
        own.choices.pop(tag, None)
        for part in own.parts:
            part.lines = [line for line in part.lines if line.tag != tag]
        _forget(own, {tag})


def put_list(own: Adaptation, former_name: str, name: str, codes: LocalList | None) -> None:
    """With no `codes`, remove the list; the subfields that used it take free text again."""
    own.lists.pop(former_name, None)
    if codes:
        own.lists[name] = codes
    for tag, chosen in own.choices.items():
        renamed = {code: name if used == former_name else used for code, used in chosen.items()}
        own.choices[tag] = {code: used for code, used in renamed.items() if used in own.lists}
