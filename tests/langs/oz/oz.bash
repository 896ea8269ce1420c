# shellcheck shell=bash

# oz PROGRAM [OPTION...]: its output on one line.
oz() {
  printf '%s\n' "$1" >p.oz
  local said
  said=$(lw run "${@:2}" p.oz </dev/null) || return
  echo "${said//$'\n'/ }"
}

# gives EXPECTED PROGRAM: both as it is and after translation to the kernel language.
gives() {
  prints "$1" oz "$2"
  lw show --to kernel --format source p.oz >kernel.oz
  prints "$1" oz "$(cat kernel.oz)"
}
