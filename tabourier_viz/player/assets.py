"""The player's script and style sheet, made from their files. There is no build step."""

from importlib.resources import files

from ..pictures.fonts import CSS_FAMILIES
from ..pictures.themes import THEMES
from .linker import linked


def script(start: str, **imports: str) -> str:
    """The statement `start`, with each name that it uses imported from the module given."""
    lines = [f'import {{ {name} }} from "./{path}";' for name, path in imports.items()]
    return linked("\n".join([*lines, start]), _read)


def styles(*extras: str) -> str:
    rules = [f".tabourier-player {{ --picture-font: {CSS_FAMILIES}; }}"]
    for theme, colours in THEMES.items():
        variables = "".join(f"--{role}:{colour};" for role, colour in colours.items())
        rules.append(f'.tabourier-player[data-theme="{theme}"] {{{variables}}}')
    for role in THEMES["light"]:
        rules.append(f".tabourier-player .f-{role} {{fill:var(--{role})}}")
        rules.append(f".tabourier-player .s-{role} {{stroke:var(--{role})}}")
    return "\n".join([*rules, *(_read(name) for name in ("player.css", "controls.css", *extras))])


def _read(name: str) -> str:
    return files(__package__).joinpath(name).read_text(encoding="utf-8")
