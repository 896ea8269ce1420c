#!/usr/bin/env bats
# What lw-parse shows of a grammar.

load ../helpers
load grammars

sums() { printf 'E -> E + T | T\nT -> id | ( E )\n' >sums.bnf; }

@test "the report counts as Bison does, explains a conflict, and exits 0" {
  grammar <<<'s = "if" name "then" s | "if" name "then" s "else" s | name'
  lw-parse --report -l ./tiny >report
  same "$(sed 's/   (.*grammar:1)$//' report)" "rules: 4
states: 10
shift/reduce: 1
reduce/reduce: 0

state 7: shift/reduce conflict before 'else'
  shift    s = 'if' name 'then' s . 'else' s
  reduce   s = 'if' name 'then' s .
    example: 'if' name 'then' 'if' name 'then' name . 'else'
    read as: 'if' name 'then' 'if' name 'then' s . 'else'"
}

@test "a conflict that only LALR has gets an example for each reduction" {
  printf 'S -> a X d | b Y d | a Y e | b X e\nX -> c\nY -> c\n' >merged.bnf
  prints '7 14 0 2' counts --grammar merged.bnf
  same "$(grep example report)" $'    example: a c . d\n    example: b c . d'
}

@test "unused and unproductive rules are warned of, and left out" {
  grammar <<<$'all = name | loop\nloop = "(" loop\nspare = integer'
  run -0 lw-parse --report -l ./tiny
  contains "$output" "grammar:2:8: warning: 'loop' is unproductive"
  contains "$output" "grammar:3:1: warning: 'spare' is unused"
  contains "$output" $'rules: 2\nstates: 4'
  printf 'S -> a S\n' >endless.bnf
  fails 2 'no input at all fits' lw-parse --report --grammar endless.bnf
}

@test "every language's grammar has no conflict and no useless rule" {
  for file in "$ROOT"/langs/*/grammar; do
    run -0 lw-parse --report -l "${file%/grammar}"
    contains "$output" $'shift/reduce: 0\nreduce/reduce: 0'
    lacks "$output" unproductive
  done
}

@test "FIRST and FOLLOW" {
  printf "E -> T E'\nE' -> + T E' | ε\nT -> id | ( E )\n" >right.bnf
  prints "FIRST(E) = { id ( }
FIRST(E') = { + ε }
FIRST(T) = { id ( }

FOLLOW(E) = { \$end ) }
FOLLOW(E') = { \$end ) }
FOLLOW(T) = { \$end + ) }" lw-parse --sets --grammar right.bnf
}

@test "item sets have their closure, look-aheads and transitions" {
  sums
  run -0 lw-parse --items --grammar sums.bnf
  contains "$output" $'state 0\n    $accept = . E $end\n  + E = . E + T\n  + E = . T\n  + T = . id\n'
  contains "$output" $'  on T go to 2\n'
  contains "$output" $'state 2\n    E = T .   { $end + ) }'
}

@test "the action table shows both sides of a conflict" {
  echo 'E -> E + E | id' >ambiguous.bnf
  prints "    0  \$accept = E \$end
    1  E = E + E
    2  E = id

state  \$end  +      id  E
    0               s2  1
    1  acc   s4
    2  r2    r2
    3
    4               s2  5
    5  r1    s4/r1" lw-parse --table --grammar ambiguous.bnf
}

@test "the automaton as DOT keeps names as text" {
  printf '%s\n' "<s> ::= '\"' | \"\\\"" >quotes.bnf
  run -0 lw-parse --dot --grammar quotes.bnf
  contains "$output" "0 -> 2 [label=\"'\\\"'\"];"
  contains "$output" '0 -> 3 [label="\"\\\""];'
}

@test "a sentence is parsed shift by shift" {
  sums
  same "$(lw-parse --grammar sums.bnf --sentence 'id + id' | sed 's/   */|/g')" "stack|input|action
0|id + id \$end|shift 3
0 id 3|+ id \$end|reduce T = id
0 T 2|+ id \$end|reduce E = T
0 E 1|+ id \$end|shift 6
0 E 1 + 6|id \$end|shift 3
0 E 1 + 6 id 3|\$end|reduce T = id
0 E 1 + 6 T 8|\$end|reduce E = E + T
0 E 1|\$end|accept"
  run -1 lw-parse --grammar sums.bnf --sentence 'id id'
  fails 2 "the grammar has no terminal 'x'" lw-parse --grammar sums.bnf --sentence x
}

@test "a program is parsed shift by shift, up to its error" {
  usual_grammar
  contains "$(parse 'x := 1;' --steps)" "reduce statement = name ':=' expression ';'"
  fails 1 'expected an expression' parse 'x := ;' --steps
}

@test "--start and --grammar choose what parses" {
  usual_grammar
  prints 'Add(1, 2)' tree '1 + 2' --start expression
  echo 'pair = name name => Pair' >other
  prints 'Pair(a, b)' tree 'a b' --grammar other
  fails 2 'name the language of its tokens with -l LANG' lw-parse --report --grammar other
  prints '2 5 0 0' counts --grammar other -l ./tiny
}
