#!/usr/bin/env bats
# Syntax errors, and their repairs.

load ../helpers
load grammars

@test "an error names the rule that was expected" {
  usual_grammar
  contains "$(messages 'x := ;')" "1:6: error: expected an expression, but found ';'"
}

@test "a missing closer comes with its opener and its repair" {
  usual_grammar
  prints "2:3: error: expected an operator or ')', but found ';'
1:6: note: this '(' has no ')' yet
hint: insert ')' before ';'" messages $'x := (1 +\n 2;'
}

@test "all errors are found in one run, each with its cheapest repair" {
  usual_grammar
  same "$(messages $'a := 1\nb := 2;\nc := 3);\nwhile a then d := 4; end\nwhile b do e := 5;' | grep hint)" \
    "hint: insert ';' before 'b'
hint: delete ')'
hint: replace 'then' with 'do'
hint: insert 'end' at the end"
}

@test "a misspelt keyword and a known mistake get one message each, and parsing goes on" {
  usual_grammar
  same "$(messages $'whlie a do b := 1; end\nc = 2 + 3;\nd := 4' | grep -v 'error: expected')" \
    "hint: did you mean 'while'?
2:3: error: use ':='
hint: as in x := 1
hint: insert ';' at the end"
}

@test "of equally cheap repairs, the one most like the rest of the file is given" {
  usual_grammar
  contains "$(messages 'a := 1 * 2; b := 3 * 4; c := (5 * 6) (7 * 8) * (1 * 2) * (3);')" "insert '*' before '('"
  contains "$(messages 'a := 1 + 2; b := 3 + 4; c := (5 + 6) (7 + 8) + (1 + 2) + (3);')" "insert '+' before '('"
}

@test "a repaired program is never run" {
  printf 'VAR x; BEGIN x := 1 ! x END.\n' >a.pl0
  run --separate-stderr -1 lw run a.pl0
  same "$output" ''
  fails 1 "insert ';' before '!'" lw run a.pl0
}

@test "a search that cannot succeed ends, and says that the rest is unchecked" {
  usual_grammar
  /usr/bin/python3 -c 'print("x :=", "(" * 5000, "1;", "y := 2;" * 100)' >hopeless
  fails 1 'hint: the text after this was not checked' parse_file hopeless
}
