#!/usr/bin/env bats
load ../helpers
load show

# edited FILTER: runs a small program after jq has changed its tree.
edited() {
  printf 'in: a\nout: b\nb := a + 1\n' >a.lw
  lw show --format json a.lw | jq "$1" | lw-run 5
}
ASSIGN='(.. | select(.kind? == "Assign"))'

@test "a tree that a script made runs if the grammar could have built it" {
  prints 'b: 7' edited "$ASSIGN.children[1] = {kind: \"integer\", text: \"7\"}"
}

@test "an unknown kind is refused, with the nearest known one" {
  fails 2 'a.lw:3:1: error: the tree does not fit the grammar of loop: nothing in it builds the node Asign' \
    edited "$ASSIGN.kind = \"Asign\""
  fails 2 "did you mean 'Assign'" edited "$ASSIGN.kind = \"Asign\""
}

@test "too few, too many and misplaced children are refused" {
  fails 2 'the node Assign has too few children' edited "$ASSIGN.children |= .[:1]"
  fails 2 "the leaf name 'b' cannot be child 3 of the node Assign" \
    edited "$ASSIGN.children |= . + .[:1]"
  fails 2 'the node Binary cannot be child 1 of the node Assign' edited "$ASSIGN.children |= reverse"
}

@test "a literal's leaf must be one of the grammar's" {
  fails 2 "nothing in it builds the leaf string '^'" \
    edited '(.. | select(.text? == "+")).text = "^"'
}

@test "a leaf is no node, and a part is no program" {
  fails 2 "nothing in it builds the leaf Assign 'x'" \
    edited "$ASSIGN |= {kind: \"Assign\", text: \"x\"}"
  fails 2 'the node Assign cannot be a whole program' edited ".tree = $ASSIGN"
}

@test "a list must have the length that the grammar asks for" {
  tree margs 'node("Program"; [[node("Variables"; [[]])]])' >stream
  fails 2 'an empty list cannot be child 1 of the node Variables' lw-lower <stream
}
