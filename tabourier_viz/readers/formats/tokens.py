"""One tokenizer for the text of any program: words, strings and signs, nested by their brackets."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ...errors import ProblemError

DEEPEST = 100
_TOKEN = re.compile(
    r"""(?P<skip>
        ^(?:>>>|\.\.\.|>>?|(?:In|Out)\ ?\[\d*\]:)(?=\ +\S)  # a console's prompt
      | (?<=[^\s\[])\ *\.\.\.[^\]\n]*\n                    # MATLAB's line goes on
      | [^\S\n]+ | /\*[\s\S]{0,5000}?\*/ | \#(?=\[) | (?<=\])\#
      | (?:\#|//|(?<!\d)%(?![>*]%)|(?<!\w)!|^\*).*                   # a comment
    )
    | (?<![\w\])}.])(?P<quote>["'])(?P<string>.{0,200}?)(?P=quote)
    | := | <- | [\n,;|:='"\[\](){}]
    | (?:[^\s,;|:='"\[\](){}\#<]|<(?!-))+""",
    re.X | re.M,
)
_CLOSING = {"[": "]", "(": ")", "{": "}"}
ASSIGNS = ("=", "<-", ":=")


@dataclass(slots=True)
class Token:
    text: str  # for a group, its opening bracket
    line: int
    column: int
    is_string: bool = False
    inner: "list[Token] | None" = None
    name: str = ""  # the word that a group follows, as in np.array(…)
    is_closed: bool = True

    def is_a(self, *signs: str) -> bool:
        return self.text in signs and not self.is_string


def tokenize(text: str) -> list[Token]:
    """The outermost tokens. A line's end is one too."""
    text = re.sub(r"\r\n?", "\n", text).expandtabs()
    top: list[Token] = []
    tokens, groups, line, start, word_end = top, list[Token](), 1, 0, -1
    for match in _TOKEN.finditer(text):
        piece = match[0]
        token = Token(match["string"] or piece, line, match.start() - start, bool(match["quote"]))
        if "\n" in piece:
            line, start = line + piece.count("\n"), match.start() + piece.rindex("\n") + 1
        if match["skip"]:
            continue
        if piece in _CLOSING:
            token.inner, token.is_closed = [], False
            if word_end == match.start():
                word = tokens.pop()
                token.name, token.column = word.text, word.column
            tokens.append(token)
            groups.append(token)
            tokens = token.inner
            if len(groups) > DEEPEST:
                raise ProblemError(
                    f"Line {line} has more than {DEEPEST} brackets nested in one another, which is "
                    "the limit. A table is a list of rows."
                )
        elif groups and piece == _CLOSING[groups[-1].text]:
            groups.pop().is_closed = True
            tokens = top if not groups else groups[-1].inner or []
        else:
            tokens.append(token)
            word_end = match.end() if re.match(r"-?[A-Za-z_.]", piece) else -1
    return top


def split(tokens: Iterable[Token], *signs: str) -> list[list[Token]]:
    """The parts between these signs that hold something, without the ends of lines."""
    parts: list[list[Token]] = [[]]
    for token in tokens:
        if token.is_a(*signs):
            parts.append([])
        elif token.text != "\n":
            parts[-1].append(token)
    return [part for part in parts if part]


def words(tokens: Iterable[Token]) -> list[str]:
    """The labels or numbers in a list, whatever brackets and commas surround them."""
    return [
        word
        for token in tokens
        if not token.is_a(",", "\n")
        for word in ([token.text] if token.inner is None else words(token.inner))
    ]


def assignments(tokens: list[Token]) -> Iterator[tuple[str, list[Token]]]:
    """Each name that is set, whole or in part, with the two tokens after the sign."""
    name = ""
    for at, token in enumerate(tokens):
        after = tokens[at + 1 : at + 3]
        if token.is_a(*ASSIGNS):
            if name and after and not after[0].is_a("="):
                yield name, after
            name = ""
        elif token.is_a("{"):
            yield from assignments(token.inner or [])
        elif token.name or not (token.inner is not None or token.is_a(*"+-*/")):
            name = token.name or token.text


def put_constants(tokens: list[Token]) -> None:
    """Inside brackets, write out each name that is set once, to a plain number."""
    given = list(assignments(tokens))
    counts = Counter(name for name, _ in given)
    constants = {
        name: value.text
        for name, (value, *rest) in given
        if counts[name] == 1 and re.fullmatch(r"-?[\d.]+(?:e\d+)?", value.text)
        if all(end.is_a("\n", ";") for end in rest)
    }
    groups = [token.inner for token in tokens if token.inner] if constants else []
    for inner in groups:
        for token, after in zip(inner, [*inner[1:], inner[0]], strict=True):
            if token.inner:
                groups.append(token.inner)
            elif not (token.is_string or after.is_a("=")):
                token.text = constants.get(token.text, token.text)
