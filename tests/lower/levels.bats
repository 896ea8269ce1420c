#!/usr/bin/env bats
# Levels, passes, plugins' passes and extension.

load ../helpers
load toy

three_levels() {
  printf 'levels first extra last\noptional extra\n' >>toy/manifest
  rules <<'END'
level last
First(x) => last(x)
level first
Var(x) => First(x)
level extra
First(x:name()) => First(extra(x))
END
}

@test "levels run in the manifest's order, and an optional one only when it is asked for" {
  three_levels
  prints "Program([last(a)])" lowered 'var a'
  prints "Program([First(a)])" lowered 'var a' --to first
  prints "Program([First(extra(a))])" lowered 'var a' --to extra
}

@test "lowering goes on from the level reached, and a tree that is past it passes through" {
  three_levels
  stream 'var a' --to first | lw-lower >in_two_steps
  stream 'var a' | lw-lower --to first >past
  stream 'var a' >at_once
  cmp in_two_steps at_once
  cmp past at_once
}

@test "an unknown level is wrong usage" {
  three_levels
  fails 2 $'toy has no level \'lats\'\nhint: its levels are: first, extra, last' stream a --to lats
}

@test "a pass sees the whole result of the one before" {
  rules <<<$'Var(x) => Const(x)\npass second\nConst(x) => Var(x)'
  prints "Program([Var(a), Var(b)])" lowered 'var a const b'
}

@test "a child's rules and scopes come before its parent's" {
  rules <<<$'Var(x) => parent(x)\nConst(x) => parent(x)'
  scopes <<<'Var(_) error "no"'
  mv toy base
  mkdir toy
  printf 'name toy\nextends base\n' >toy/manifest
  rules <<<'Var(x) => child(x)'
  scopes <<<'Var(x) ignores x'
  prints "Program([child(a), parent(b)])" lowered 'var a const b'
}

@test "a plugin's pass runs before the name check, or between passes" {
  echo 'plugin boxes' >>toy/manifest
  cc -shared -fPIC -I"$BUILD/include" -o toy/boxes.so -x c - <<'END'
#include <lw/plugin.h>

static Node *box(Unit *unit, Node *tree, const Symbols *known) {
  return NODE(&unit->arena, "Box", tree->span, tree);
}
static Node *lose(Unit *unit, Node *tree, const Symbols *known) { return NULL; }

LW_PLUGIN(boxes) = {LW_PLUGIN_VERSION, .passes = (TreePass[]){{"box", box}, {"lose", lose}, {0}}};
END
  stream() { lw-lex -l ./toy <<<"$1" | lw-parse | lw-lower -l ./toy; }
  rules <<<$'Program(x) => One(x)\nplugin box\npass after\nBox(One(x)) => two(x)'
  prints "two([a])" lowered a
  rules <<<'plugin lose'
  fails 2 "the plugin's pass 'lose' gave no tree" stream a
  scopes <<<$'plugin box\nBox(_) error "boxed"'
  fails 1 "error: boxed" stream a
}

@test "a tree that the grammar cannot have built is refused before any rule sees it" {
  lw-lex -l ./toy <<<'var a' | lw-parse | lw-show --format json | jq '.tree.kind = "Var"' >tree
  fails 2 "the tree does not fit the grammar of toy" lw-lower <tree
}
