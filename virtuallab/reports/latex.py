"""Writes the tables of a paper as a LaTeX document that needs only standard packages."""

import re
import unicodedata
from collections.abc import Sequence

from virtuallab.reports.document import Document
from virtuallab.reports.paper_tables import PaperTable, paper_tables
from virtuallab.reports.rich_text import Text, spans

PREAMBLE = r"""\documentclass[a4paper,10pt]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage[margin=2cm]{geometry}
\usepackage{array,booktabs,longtable,textcomp}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\setlength{\LTcapwidth}{\textwidth}
\begin{document}
"""
STYLES = {"i": "textit", "sub": "textsubscript", "sup": "textsuperscript"}
SIGNS = {
    **{sign: rf"\{sign}" for sign in "#$%&_{}"},
    **{
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "`": r"\textasciigrave{}",
    },
    **{"<": r"\textless{}", ">": r"\textgreater{}", '"': r"\textquotedbl{}", "⅓": "(1/3)"},
    **{sign: sign for sign in "–—‘’“”…†‡€™"},
    **{
        sign: rf"\ensuremath{{{command}}}"
        for sign, command in zip(
            "−≥≤≈∞→", ("-", r"\geq", r"\leq", r"\approx", r"\infty", r"\to"), strict=True
        )
    },
}
NOT_IN_T1 = "ĦħĸĿŀŉŦŧſ\xad"
"""Latin characters that the T1 font encoding lacks."""
GREEK, LIKE_LATIN = (
    "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ",
    dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True)),
)


def as_latex(document: Document) -> bytes:
    """Return a complete LaTeX document with the tables, in UTF-8."""
    return (PREAMBLE + "".join(map(_table, paper_tables(document))) + "\n\\end{document}\n").encode()


def _table(table: PaperTable) -> str:
    share = (0.86 - 0.13 * (len(table.header) - len(table.prose))) / max(len(table.prose), 1)
    wrapped = rf">{{\raggedright\arraybackslash}}p{{{share:.2f}\textwidth}}"
    columns = "".join(wrapped if index in table.prose else "r" for index in range(len(table.header)))
    head = rf"\toprule {_row(table.header)} \midrule"
    lines = [
        "",
        r"{\small" + r"\setlength{\tabcolsep}{3pt}\footnotesize" * (len(table.header) > 7),
        rf"\begin{{longtable}}{{{columns}}}",
        rf"\caption{{{typeset(table.caption)}}}\\",
        rf"{head} \endfirsthead",
        rf"{head} \endhead",
        r"\bottomrule \endfoot",
        *map(_row, table.rows),
        r"\end{longtable}}",
    ]
    if table.footnote:
        lines.append(rf"{{\noindent\footnotesize {typeset(table.footnote)}\par}}\bigskip")
    return "\n".join(lines) + "\n"


def _row(cells: Sequence[Text]) -> str:
    # In braces, a leading [ or * cannot pass for an argument of the line break above it.
    return " & ".join(f"{{{typeset(cell)}}}" for cell in cells) + r" \\"


def typeset(text: Text) -> str:
    """Return the text as LaTeX source, with its styles applied and its special characters escaped."""
    parts = []
    for span in spans(text):
        # T1 joins doubled signs into dashes and quotation marks.
        plain = re.sub(r"([-,'‘’–!?])(?=[-,'‘’])", r"\1{}", "".join(map(_character, span.text)))
        parts.append(rf"\{STYLES[span.style]}{{{plain}}}" if span.style else plain)
    return "".join(parts)


def _character(character: str) -> str:
    """Return the LaTeX for one character. One that pdfLaTeX cannot print is shown as its code point."""
    if character in SIGNS:
        return SIGNS[character]
    if character in GREEK:
        name = unicodedata.name(character).split()[-1].lower().replace("lamda", "lambda")
        return rf"\ensuremath{{\{name.title() if character.isupper() else name}}}"
    if ord(character) < 0x180 and character not in NOT_IN_T1:
        return character
    return LIKE_LATIN.get(character, f"[U+{ord(character):04X}]")
