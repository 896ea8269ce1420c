#!/usr/bin/env bats
load ../helpers

# includes FOLDER: the top-level folders that its files include from.
includes() {
  grep -rhoE '#include "(lib|lex|parse|lower|run|show|langs)/' "$ROOT/$1" | cut -d '"' -f 2 | sort -u | xargs
}

@test "each stage includes only from those before it" {
  [[ $(includes lib) != *[^\ ]* ]]
  for row in 'lex:lib lex' 'parse:lib lex parse' 'lower:lib lex parse lower' \
    'run:lib lex parse lower run' 'show:lib lex parse lower show'; do
    for used in $(includes "${row%:*}"); do contains " ${row#*:} " " ${used%/} "; done
  done
}

@test "plugins include the plugin header and nothing else of lw" {
  run -1 grep -rE '#include ("(lib|lex|parse|lower|run|show|\.\.)/|<lw/([^p]|p[^l]))' \
    --include '*.[ch]' --exclude-dir lwre "$ROOT/langs"
}

@test "no stage names a language" {
  run -1 grep -rniwE 'margs|oz|grace|naylang|logo|lwre|loop-classic' "$ROOT"/{lib,lex,parse,lower,run,show}
}
