# shellcheck shell=bash
# Small grammars over one lexicon, and a short way to write their trees.

# grammar: makes the language ./tiny of the grammar on standard input.
grammar() {
  mkdir -p tiny
  echo 'name tiny' >tiny/manifest
  cat >tiny/grammar
  cat >tiny/lexicon <<'END'
skip     /\s+/
token    name    /[a-z]\w*/
token    integer /\d+/
keywords if then else while do end
symbols  := = ; , < + - * ^ ( )
END
}

usual_grammar() {
  grammar <<'END'
nonassoc "<"
left "+" "-"
left "*"
right negation
right "^"
greedy "else"
program    = statement*
statement  = name ":=" expression ";"                           => Assign
           | name "="                                           => error "use ':='" hint "as in x := 1"
           | "while" expression "do" statement* "end"           => While
           | "if" expression "then" statement                   => If
           | "if" expression "then" statement "else" statement  => If
expression = expression "<" expression => Less | expression "^" expression => Power
           | expression "+" expression => Add | expression "-" expression => Sub
           | expression "*" expression => Mul | "-" expression %like negation => Negate
           | "(" expression ")" | name | integer
END
}

# parse_file FILE [OPTION...]
parse_file() { lw-lex -l "${LANGUAGE_FOLDER:-./tiny}" "$1" | lw-parse "${@:2}"; }

# parse TEXT [OPTION...]
parse() {
  printf '%s\n' "$1" >program
  parse_file program "${@:2}"
}

# tree TEXT [OPTION...]: as a term.
tree() {
  parse "$@" >stream && /usr/bin/python3 "$ROOT/tests/parse/term.py" <stream
}

# messages TEXT: without their excerpts and the file's name.
messages() { parse "$1" 2>&1 >/dev/null | sed -e '/^ .*|/d' -e 's/^program://'; }

# counts OPTION...: rules, states, shift/reduce and reduce/reduce.
counts() { lw-parse --report "$@" >report && head -4 report | cut -d' ' -f2 | xargs; }
