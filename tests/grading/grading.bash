# shellcheck shell=bash

# file PATH LINE...
file() {
  mkdir -p "$(dirname -- "$1")"
  printf '%s\n' "${@:2}" >"$1"
}

# Three cases that ask for twice the input, and a class's attempts at them.
class() {
  for n in 1 2 10; do file "cases/$n.in" "$n" && file "cases/$n.out" $((2 * n)); done
  file class/ada.pl0 'var x; begin ? x; ! 2 * x end.'
  file class/bob.pl0 'var x; begin ? x; ! x * x end.'
  file class/cy.pl0 '! y.'
}
