"""The prose of a Markdown file, with the extensions of the usual site generators."""

import re
import textwrap

from spacy_defaulter.formats.documents.html import decoded, prose_of
from spacy_defaulter.formats.documents.limits import OMISSION, check_depth, check_size
from spacy_defaulter.formats.source import StrPath

# The parser needs some fifty times a file's size in memory.
MAX_SIZE = 20_000_000
MAX_DEPTH = 100
_FRONT_MATTER = re.compile(r"\A\s*(---|\+\+\+) *\n(?=[\w#\"\[]).*?\n(\1|\.\.\.) *$", re.S | re.M)
# MkDocs indents the text of a box or a tab, which is not code there.
_BOX = re.compile(
    r'^(?:(?:!!!|\?\?\?\+?) [\w -]+|=== )(?:"(.*)")? *\n((?:(?:    .*)?\n)*)', re.MULTILINE
)
_MARKUP = re.compile(
    r"^ *:{3,} *[\w{}.-]*"  # Containers
    r"|^(?:import .* from ['\"].*|import ['\"].*|export (?:const|default) .*)"  # MDX
    r"|\[![A-Z]+\]|\[\^[\w-]{1,50}\]:?"  # Alerts and footnotes
    r"|\{[#.:][^{}\n]{1,200}\}|\{%[^{}]{1,500}%\}",  # Attributes and template tags
    re.MULTILINE,
)
_FORMULA = re.compile(
    r"\$\$[^$`]{1,5000}\$\$|\$(?=[\\a-zA-Z])[^$`\n]{1,200}(?<! )\$|\{\{[^{}`\n]*\}\}"
)


def paragraphs(content: bytes, path: StrPath, lang: str | None) -> list[str]:
    from markdown_it import MarkdownIt

    check_size(len(content), MAX_SIZE)
    text = _FRONT_MATTER.sub("", decoded(content, path, lang), count=1) + "\n"
    text = _BOX.sub(lambda box: f"\n{box[1] or ''}\n\n{textwrap.dedent(box[2])}\n", text)
    text = _FORMULA.sub(OMISSION, _MARKUP.sub("", text))
    # Past its own limit the parser drops text without a word.
    parser = MarkdownIt("commonmark", {"maxNesting": MAX_DEPTH + 2})
    parser.enable(["table", "strikethrough"])
    tokens = parser.parse(text)
    check_depth(max((token.level for token in tokens), default=0), MAX_DEPTH)
    return prose_of(parser.renderer.render(tokens, parser.options, {}))
