# shellcheck shell=bash
# Each takes the program on standard input.

# gives LINE...: the program prints these lines.
gives() {
  cat >program.grace
  prints "$(printf '%s\n' "$@")" lw run program.grace </dev/null
}

# refused LINE TEXT...: the program fails at this line, with each text in its messages.
refused() {
  local said status=0 text
  cat >program.grace
  said=$(lw run program.grace 2>&1 >/dev/null </dev/null) || status=$?
  contains "${said%%$'\n'*}" "program.grace:$1:" && same "exit $status" 'exit 1' || return
  for text in "${@:2}"; do contains "$said" "$text" || return; done
}
