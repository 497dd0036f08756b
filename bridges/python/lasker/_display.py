"""LaTeX and tables for notebooks. They cut long results short, which would stall a browser."""
import html
import re
import sys
from collections.abc import Sequence
from typing import Any

_MOST_ROWS = 60
_MOST_GENERATORS = 20
_MOST_CHARACTERS = 2000
_COLUMNS = ("level", "dimension", "degree", "multiplicity", "orbit_size", "prime", "primary")

_GREEK = frozenset("""alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi
    rho sigma tau phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega""".split())
_TOKEN = re.compile(r"""(?P<stem>[^\W\d_]+) (?P<index>(?:\w|\(-?\d+(?:,-?\d+)*\)|\[[-\d,]+\])*)
                        | \^(?P<power>\d+) | (?P<top>\d+)/(?P<bottom>\d+) | \*""", re.VERBOSE)


def _token(found: re.Match[str]) -> str:
    if stem := found["stem"]:
        name = f"\\{stem}" if stem in _GREEK else f"\\mathit{{{stem}}}" if stem[1:] else stem
        indices = ",".join(re.findall(r"-?[^\W_]+", found["index"]))
        return f"{name}_{{{indices}}}" if indices else name
    if found["power"]:
        return f"^{{{found['power']}}}"
    return f"\\frac{{{found['top']}}}{{{found['bottom']}}}" if found["top"] else " "


def formula(element: Any) -> str:
    if isinstance(element, list):
        return "(" + ", ".join(map(formula, element)) + ")"
    if isinstance(element, str):
        text = _TOKEN.sub(_token, element)
    elif hasattr(element, "_latex_"):
        text = str(element._latex_())
    else:
        text = sys.modules["sympy"].latex(element.as_expr())
    return text if len(text) <= _MOST_CHARACTERS else r"\text{(too long to show)}"


def span(ideal: Any) -> str:
    generators = ideal if isinstance(ideal, list) else ideal.gens()
    shown = [formula(element) for element in generators[:_MOST_GENERATORS]]
    if len(generators) > _MOST_GENERATORS:
        shown.append(rf"\ldots \text{{({len(generators)} in all)}}")
    return r"\langle " + (", ".join(shown) or "0") + r" \rangle"


def product(unit: Any, factors: Sequence[tuple[Any, int]]) -> str:
    powers = "".join(rf"\left({formula(factor)}\right)" + (f"^{{{count}}}" if count > 1 else "")
                     for factor, count in factors)
    scalar = formula(unit)
    if powers and re.search(".[-+]", scalar):
        scalar = rf"\left({scalar}\right)"
    return powers if scalar == "1" and powers else scalar + powers


def _cells(components: Sequence[Any]) -> tuple[list[str], list[list[str]]]:
    """The headings of the columns that have values, and the formulas under them."""
    columns = [name for name in _COLUMNS
               if all(getattr(component, name) is not None for component in components)]
    headings = [name.replace("_", " ") for name in columns]
    return headings, [[span(getattr(component, name)) if name in ("prime", "primary")
                       else str(getattr(component, name)) for name in columns]
                      for component in components[:_MOST_ROWS]]


def _count(components: Sequence[Any]) -> str:
    count = f"{len(components)} component{'' if len(components) == 1 else 's'}"
    if getattr(components, "nonzero", None) or getattr(components, "min_dimension", 0):
        count += " (filtered)"
    return count if len(components) <= _MOST_ROWS else f"the first {_MOST_ROWS} of {count}"


def html_table(components: Sequence[Any]) -> str:
    columns, rows = _cells(components)
    head = "".join(f'<th style="text-align: left">{name}</th>' for name in ["", *columns])
    body = "".join(
        f"<tr><th>{index}</th>"
        + "".join(f'<td style="text-align: left">${html.escape(cell)}$</td>' for cell in row)
        + "</tr>\n" for index, row in enumerate(rows))
    return (f"<table>\n<caption>{_count(components)}</caption>\n"
            f"<thead><tr>{head}</tr></thead>\n<tbody>\n{body}</tbody>\n</table>")


def latex_table(components: Sequence[Any]) -> str:
    columns, rows = _cells(components)
    lines = [" & ".join(rf"\text{{{name}}}" for name in columns) + r" \\ \hline"]
    lines += [" & ".join(row) + r" \\" for row in rows]
    if len(components) > len(rows) or _count(components).endswith(")"):
        lines.append(rf"\text{{{_count(components)}}}")
    return "\n".join([rf"$\begin{{array}}{{{'l' * len(columns)}}}", *lines, r"\end{array}$"])
