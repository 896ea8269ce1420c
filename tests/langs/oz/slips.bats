#!/usr/bin/env bats
load ../../helpers
load oz

@test "habits from other languages get Oz's spelling" {
  fails 1 'write {Not X}' oz '{Show not true}'
  fails 1 'is written ~1' oz '{Show -1}'
  fails 1 "write 'orelse'" oz '{Show true || false}'
  fails 1 "a comment starts with '%'" oz '{Show 1} // one'
  fails 1 "Oz has no 'return'" oz 'declare fun {F X} return X end'
  fails 1 '{Browse A B}' oz 'Browse(1)'
  fails 1 '{Browse A B}' oz '{Browse(1)}'
  fails 1 "to compare, write '=='" oz 'declare X = 1 if X = 2 then skip end'
}

@test "variables start with a capital" {
  fails 1 'starts with a capital' oz 'declare fun {double X} 2 * X end'
  fails 1 'starts with a capital' oz 'declare x = 1'
}

@test "a definition without declare does not replace the library's" {
  fails 1 "put 'declare' in front" oz 'fun {Append Xs Ys} Xs end'
  fails 1 "declared by 'declare'" oz 'fun {F X} X end'
}

@test "cells and their contents are told apart" {
  fails 1 'written @C' oz 'declare C = {NewCell 0} C := C + 1'
  fails 1 '{NewCell X}' oz 'declare X = 1 X := 2'
}

@test "messages name modules, and what a class lacks" {
  fails 1 'List has no feature size' oz '{Show {List.size nil}}'
  fails 1 "needs 'prop locking'" oz 'declare class A meth m lock skip end end end {New A m _}'
}
