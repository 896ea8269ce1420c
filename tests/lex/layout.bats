#!/usr/bin/env bats
# Tokens for lines and indentation.

load ../helpers
load lexicons

layout_lexicon() {
  lexicon <<END
skip /\\s+/
skip /~\\n/ joining
comment "#"
token n /\\w+/
symbols ( )
$1 brackets ( )
END
}

@test "lines end in a newline token, unless they are empty, joined or in brackets" {
  layout_lexicon lines
  prints "n(a) newline n(b) n(c) newline '(' n(d) ')' newline" tokens $'\na # x\n\n  b ~\nc\n(\nd\n)'
  prints "" tokens $'\n# nothing\n'
}

@test "indentation opens and closes blocks" {
  layout_lexicon indentation
  prints "n(a) newline indent n(b) newline indent n(c) newline dedent dedent n(d) newline" \
    tokens $'a\n  b\n# aside\n\n     c\nd\n'
  prints "n(a) newline indent '(' n(b) ')' newline n(c) newline dedent" tokens $'a\n\t(\nb)\n\tc'
  prints "n(a) newline indent n(b) newline n(c) newline dedent" tokens $'a\n  b\n\xc2\xa0\xc2\xa0c'
}

@test "indentation that is unclear is refused" {
  layout_lexicon indentation
  refuses $'a\n    b\n  c' "3:3: error: this line does not line up with any block around it"
  refuses $'a\n\tb\n        c' "3:9: error: tabs and spaces are mixed"
}
