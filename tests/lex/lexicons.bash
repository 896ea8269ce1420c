# shellcheck shell=bash
# Small languages made on the spot, and a short way to write the tokens of a text.

# lexicon [NAME [PARENT]]: makes a language of the lexicon on standard input. The latest is used.
lexicon() {
  LANGUAGE_FOLDER=./${1:-tiny}
  mkdir -p "$LANGUAGE_FOLDER"
  printf 'name %s\n%s\n' "${1:-tiny}" "${2:+extends $2}" >"$LANGUAGE_FOLDER/manifest"
  cat >"$LANGUAGE_FOLDER/lexicon"
}

# lex_file FILE: the stream.
lex_file() { lw-lex -l "$LANGUAGE_FOLDER" "$1"; }

# tokens TEXT: a literal as 'if', a class as name(VALUE), and a token without text by its kind.
tokens() {
  printf %s "$1" >program
  lex_file program >stream || return
  /usr/bin/python3 "$ROOT/tests/lex/tokens.py" <stream
}

# refuses TEXT MESSAGE...: lexing fails with status 1 and with each of the messages.
refuses() {
  local said status=0 message
  said=$(tokens "$1" 2>&1) || status=$?
  for message in "${@:2}"; do contains "$said" "$message" || return; done
  same "exit $status" "exit 1"
}

# error_count TEXT
error_count() { tokens "$1" 2>&1 | grep -c ' error: '; }

# repeated COUNT CHARACTER
repeated() { head -c "$1" /dev/zero | tr '\0' "$2"; }

usual_lexicon() {
  lexicon tiny <<'END'
skip     /\s+/
comment  "//"
comment  "/*" "*/"
token    name    /[A-Za-z_]\w*/
token    integer /\d+/
token    float   /\d+\.\d+/
token    string  /"(?:[^"\\\n]|\\.)*+"/  value unquote unescape
keywords if do done in: "#LOOP"
symbols  := < <= - / * ( ) ;
END
}
