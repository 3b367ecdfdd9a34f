"""The colour of each role. Blue and vermilion stay apart for colour-blind readers."""

from collections.abc import Mapping

from ..errors import one_of

HEAT_LEVELS = 6
_ROLES = {
    # role: light, dark, print
    "paper": ("#ffffff", "#16181d", "#ffffff"),
    "panel": ("#f2f4f7", "#23272f", "#f2f2f2"),
    "ink": ("#1d2130", "#eef0f4", "#000000"),
    "muted": ("#596070", "#a9b0bd", "#4d4d4d"),
    "faint": ("#c9ced6", "#4a515e", "#bdbdbd"),
    "match": ("#0069a8", "#5cb8f0", "#000000"),
    "resting": ("#9cc5de", "#35647f", "#a6a6a6"),
    "on_match": ("#ffffff", "#0c1a24", "#ffffff"),
    "accent": ("#b84a00", "#ffa04d", "#262626"),
    "trace": ("#e0a273", "#9a6638", "#858585"),
    "glow": ("#ffd9a3", "#6b4a1f", "#b5b5b5"),
    "wash": ("#fff4c2", "#423b1b", "#e0e0e0"),
    "good": ("#00704f", "#4fd6a6", "#000000"),
    "shade": ("#d3efe2", "#1c3d33", "#e0e0e0"),
    "cover": ("#c5cad6", "#4b5366", "#b0b0b0"),
    "hall": ("#8a2f9e", "#dd9cf0", "#000000"),
    "side": ("#f1e3f6", "#34233d", "#e4e4e4"),
    "heat0": ("#9aa2ae", "#747d8c", "#8f8f8f"),
    "heat1": ("#b0b7c1", "#606876", "#a8a8a8"),
    "heat2": ("#c3c9d1", "#505764", "#bdbdbd"),
    "heat3": ("#d3d8de", "#414853", "#cfcfcf"),
    "heat4": ("#e1e4e9", "#343a44", "#dfdfdf"),
    "heat5": ("#ebedf1", "#292e36", "#ebebeb"),
}
THEMES: Mapping[str, Mapping[str, str]] = {
    name: {role: colours[at] for role, colours in _ROLES.items()}
    for at, name in enumerate(("light", "dark", "print"))
}


def palette(theme: str) -> Mapping[str, str]:
    return THEMES[one_of("theme", theme, THEMES)]
