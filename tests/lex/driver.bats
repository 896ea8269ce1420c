#!/usr/bin/env bats
# The driver by itself, beside stand-in stages that pass on how they were called.

load ../helpers

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  mkdir bin
  cp "$ROOT/share/bin/lw" bin/
  cat >bin/lw-lex <<'END'
#!/bin/sh
case ${0##*-} in lex | fmt) ;; *) printf '%s | ' "$(cat)" ;; esac
printf %s "${0##*-}"
[ $# -eq 0 ] || printf ' <%s>' "$@"
case $* in *'/dev/fd/3'*) cat <&3 ;; esac
END
  chmod +x bin/lw-lex
  for stage in parse lower run show fmt; do cp bin/lw-lex "bin/lw-$stage"; done
  exec </dev/null
}

@test "lw run gives each option to its stage, wherever it stands" {
  local l='<--language=x y>'
  prints "lex $l <--> <a *> | parse $l | run $l <--imports=lib> <--input=in> <--seed=3> <5> <-7> <--store> <>" \
    bin/lw run --seed 3 -l 'x y' 'a *' 5 --imports lib -7 --store --input in ''
}

@test "lw run leaves standard input to the program" {
  prints "lex <--> <a> | parse | run <--input=/dev/fd/3> <--no-closed-forms>typed" \
    bin/lw run a --no-closed-forms <<<typed
  prints "lex <--> <a> | parse | run <--input=/dev/fd/3>" sh -c 'bin/lw run a <&-'
}

@test "nothing after -- is an option" {
  prints "lex <--> <-a> | parse | run <--input=/dev/fd/3> <--> <--help>" bin/lw run -- -a --help
}

@test "lw show stops at the tokens, the tree or a level" {
  prints "lex <--> <a> | show" bin/lw show --tokens a
  prints "lex <--> <a> | parse | show <--format=dot>" bin/lw show a --format dot
  prints "lex <--> <a> | parse | lower <--to=basic> | show" bin/lw show --to=basic a
}

@test "other commands are the programs beside the driver, also through a link" {
  ln -s bin/lw link
  prints "fmt <--check> <a b>" ./link fmt --check 'a b'
}

@test "wrong usage has status 2" {
  touch a.lw
  fails 2 "there is no command 'rnu'" bin/lw rnu
  fails 2 "as in: lw run a.lw" bin/lw a.lw
  fails 2 "'lw run' needs a FILE" bin/lw run --store
  fails 2 "--seed needs an argument" bin/lw run a --seed
  fails 2 "'lw show' takes one FILE" bin/lw show a b
  fails 2 "there is no option --store" bin/lw check --store a
  fails 2 "Usage: lw COMMAND" bin/lw
}

@test "lw langs lists the languages, with those of LW_PATH" {
  mkdir mine
  printf 'name mine\ntitle "My own"\nextensions .a .b\n' >mine/manifest
  listing=$(LW_PATH=$PWD lw langs | tr -s ' ')
  contains "$listing" $'NAME EXTENSIONS TITLE\n'
  contains "$listing" $'\nmine .a .b My own'
}

@test "help and version" {
  same "$(lw --version)" "$(lw-lex --version | sed 's/-lex//')"
  contains "$(lw --help)" "check FILE..."
  contains "$(lw help check)" "--imports DIR"
}

@test "a limit may be joined to its option by =" {
  echo '1 + 2' >a.calc
  prints 3 lw run --max-memory=5 --max-steps=9 a.calc
}
