# shellcheck shell=bash
# Runs core programs, through a language whose one rule is the program.

# core PROGRAM [OPTION...]
core() {
  mkdir -p bare
  echo 'name bare' >bare/manifest
  echo 'keywords go' >bare/lexicon
  echo 'program = "go" => Go' >bare/grammar
  printf 'Go => %s\n' "$1" | sed '2,$s/^/ /' >bare/rules
  printf go >program
  lw run -l ./bare program "${@:2}"
}
