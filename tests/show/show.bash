# shellcheck shell=bash
# A small language made on the spot, and trees written by hand.

# grammar: makes the language ./tiny of the grammar on standard input. $1 adds to its lexicon.
grammar() {
  mkdir -p tiny
  echo 'name tiny' >tiny/manifest
  cat >tiny/grammar
  cat >tiny/lexicon <<'END'
skip     /\s+/
comment  "//"
comment  "/*" "*/"
token    name     /[a-z]\w*/
token    integer  /\d+/
token    integer  /0x([\da-f]+)/  value group 1 radix 16
token    string   /"(?:[^"\\\n]|\\.)*+"/  value unquote unescape
keywords if then else do end let in until not
symbols  + - -- * ^ < ! = += ( ) { } [ ] , ; : .
END
  printf '%s\n' "${1-}" >>tiny/lexicon
}

# tree LANG TERM [LEVEL]: a JSON stream. TERM is jq, with these three to build nodes.
tree() {
  jq -n --arg lang "$1" --arg level "${3-}" '
    def node(kind; children): {kind: kind, children: children};
    def leaf(kind; text): {kind: kind, text: text};
    def name(text): leaf("name"; text);
    {lw: 1, kind: "tree", lang: $lang, sources: [], tree: ('"$2"'), end: true}
    + if $level == "" then {} else {level: $level} end'
}

# printed TEXT: a program of ./tiny, parsed and printed.
printed() { printf '%s\n' "$1" | lw-lex -l ./tiny | lw-parse | lw-show --format source; }

# formatted TEXT [LANG]
formatted() { printf '%s\n' "$1" | lw fmt -l "${2:-./tiny}"; }
