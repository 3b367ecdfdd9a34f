"""Messages for a shell user."""

import re
import shlex
from difflib import get_close_matches

_OPTION = re.compile(r"""\b([a-z_]+)=(?:"([^"]*)"|(True|False|-?[\d.]*\d)|(?![\w(\[{'"]))""")


def as_flags(message: str, flags: set[str]) -> str:
    """The library's messages name options as Python spells them; a shell user needs flags."""

    def flag(match: re.Match[str]) -> str:
        name, value = match[1].replace("_", "-"), match[2] or match[3]
        if f"--{name}" not in flags:
            return match[0]
        if value == "False":
            return f"--no-{name}" if f"--no-{name}" in flags else match[0]
        return f"--{name}" if value in (None, "True") else f"--{name} {shlex.quote(value)}"

    return _OPTION.sub(flag, message.replace("tv.read_network", "--network"))


def not_taken(argument: str, command: str, flags: set[str]) -> str:
    close = [] if argument in flags else get_close_matches(argument, sorted(flags), 1, 0.8)
    hint = f"Did you mean {close[0]}?" if close else f"See tabourier-viz {command} --help."
    return f"{command} does not take {argument!r}. {hint}"
