# shellcheck shell=bash
# A language for the tests of lowering. Each test gives it the scopes and rules that it is about.

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  mkdir toy
  echo 'name toy' >toy/manifest
  cat >toy/lexicon <<'END'
skip /\s+/
token name /[a-z]\w*/
token integer /\d+/
token string /"[^"]*"/ value unquote
keywords var const fun let in import
symbols ( ) { } = :=
END
  cat >toy/grammar <<'END'
program = item*                               => Program
item    = name | integer
        | "var" name                          => Var
        | "const" name                        => Const
        | name ":=" item                      => Assign
        | "fun" name "(" name* ")" item       => Fun
        | "let" name "=" item "in" item       => Let
        | "(" name item* ")"                  => Call
        | "{" item* "}"                       => Block
        | "import" string                     => Import
END
}

rules() { cat >toy/rules; }
scopes() { cat >toy/scopes; }

# stream PROGRAM [OPTION...]
stream() {
  printf '%s\n' "$1" >program
  lw-lex -l ./toy program | lw-parse | lw-lower "${@:2}"
}

# The lowered tree as a term on one line. Fresh names have their mark after a `#`.
lowered() {
  stream "$@" >tree || return
  lw-show --format json <tree | jq -r '
    def term:
      if type == "array" then "[" + (map(term) | join(", ")) + "]"
      elif has("text") then .text + (if .mark then "#\(.mark)" else "" end)
      else .kind + "(" + (.children // [] | map(term) | join(", ")) + ")" end;
    .tree | term'
}

# The first line of each message.
messages() {
  stream "$@" 2>&1 >/dev/null | grep -v '^ ' || true
}

accepts() { stream "$@" >/dev/null; }
