#!/usr/bin/env bats
# Mistakes in a language's scopes and rules.

load ../helpers
load toy

# refuses FILE TEXT MESSAGE: even for a program that the entry does not match.
refuses() {
  printf '%s\n' "$2" >"toy/$1"
  fails 2 "$3" stream 1
}

@test "mistakes in rules are found when they are read" {
  refuses rules 'Var(value) => f(valeu)' "rules:1:17: error: the pattern has no variable 'valeu'"
  refuses rules 'Var(x) => @txet(x)' "there is no function @txet"
  refuses rules 'Var(x) => @at(x)' "@at takes 2 arguments"
  refuses rules 'level nowhere' "the manifest has no 'nowhere' among its levels"
  refuses rules 'plugin missing' "the language's plugin has no pass 'missing'"
  refuses rules 'Var(x) | Const(y) => x' "alternatives must have the same variables"
  refuses rules 'Block([a..., b...]) => a' "only one item of a pattern can have '...'"
  refuses rules 'Var(x) => [f(x)...]' "nothing in here was matched under '...'"
  refuses rules 'Var(@text(x)) => x' "this can stand in a template, but not in a pattern"
  refuses rules 'Var(x)' "expected '=>'"
}

@test "mistakes in scopes are found when they are read" {
  refuses scopes $'role variable\nVar(x) declares x as varaible' "did you mean 'variable'?"
  refuses scopes 'role variable orderd' "did you mean 'ordered'?"
  refuses scopes 'Var(x) declare x' "did you mean 'declares'?"
  refuses scopes 'Var(x) opens except Var(x)' "parts of the program, not of new nodes"
  refuses scopes 'Import(p) opens, imports p as x => x' "'imports' must be the only clause"
}

@test "mistakes that show only on a program still point at the rule" {
  rules <<<'Var(x) => f(x...)'
  fails 2 "rules:1:13: error: what stands before '...' is no list" stream 'var a'
  rules <<<'Let(_, Block([xs...]), Block([ys...])) => [f(xs, ys)...]'
  fails 2 "the lists under this '...' differ in length" stream 'let a = {1} in {}'
}

@test "rules that never end are named, whether they go round, down or along a list" {
  for template in 'Var(x)' 'f(Var(x))' '[x, Var(x)]'; do
    rules <<<$'Const(x) => x\n'"Var(x) => $template"
    fails 2 "rules:2:1: error: this rule is applied to its own result without end" stream 'var a'
  done
}
