#!/usr/bin/env bats
load ../helpers
load show

@test "random expressions get exactly the parentheses that they need" {
  grammar <<'END'
nonassoc "in"
nonassoc "<"
left "+" "-"
left "*"
right minus
right "^"
left "!"
program = {e ~ ";" /}+ => Program
e = e "<" e => Less | e "+" e => Add | e "-" e => Sub | e "*" e => Mul | e "^" e => Pow
  | "-" ~ e %like minus => Neg | e ~ "!" => Fact | "let" e "in" e => Let | "(" e ")" | name
END
  python3 "$ROOT/tests/property/parentheses.py" ./tiny
}

@test "a grammar of levels gets its parentheses too" {
  echo 'OUTPUT ((1 + 2)) * (3) - (4 - (5 * -(6))) + ((-7) * 8);' >a.margs
  prints 'OUTPUT (1 + 2) * 3 - (4 - 5 * -6) + -7 * 8;' lw show --format source a.margs
}

@test "brackets keep an else from dangling" {
  grammar <<'END'
greedy "else"
s = "if" name "then" s => If | "if" name "then" s "else" s => If | "{" s "}" | name
END
  prints 'if a then { if b then c } else d' printed 'if a then {{if b then c}} else {d}'
  prints 'if a then if b then c else d' printed 'if a then {if b then c else d}'
}

@test "without such brackets, a block does" {
  echo 'if (1) { if (2) ; } else ;' >a.margs
  lw show --format json a.margs |
    jq '(.. | select(.kind? == "Block")) |= .children[0][0]' >stream
  prints 'if (1) {
  if (2);
} else;' lw-show --format source stream
}

@test "templates are run backwards: nested, reordered, repeated and spliced" {
  grammar <<'END'
program = (s ~ ";" /)* => Program
s = "until" e "do" s => While(Not($1), $2)
  | name "+=" e      => Set($1, Add($1, $2))
  | name "=" e       => Set
  | "do" s "if" e    => If($2, $1)
  | "[" e "," {e ","}+ "]" => Tuple($1, $2...)
  | "(" items ")"    => Items
e = name | integer | e "+" name => Add
items = e => [$1] | items "," e => [$1..., $2]
END
  prints 'until a do x += y;
do x = y + y if b;
[1, 2, 3];
(a, b, c);' printed 'until a do x = x + y; do x = y + y if b; [1,2,3]; (a,b,c);'
}

@test "leaves are spelt back, and tokens that would run together stay apart" {
  grammar <<<'program = e* => Program
e = "-" ~ e => Neg | "--" ~ e => Decrement | string | integer'
  prints '"a\"\n" 255 - -1 --1' printed '"a\x22\n" 0xff - - 1 -- 1'
}

@test "what a conversion deleted from the end of a token comes back" {
  grammar 'token label /\w+\(/ value replace "(" ""' <<<'s = label ~ name ")" => Record'
  prints 'tree(x)' printed 'tree( x )'
}

@test "tokens of layout become lines and indentation" {
  grammar indentation <<'END'
program = s* => Program
s = name newline => Say | "if" name ~ ":" newline indent s+ dedent => If
END
  prints $'if a:\n  if b:\n    c\n  d\ne' printed $'if a :\n     if b:\n      c\n     d\ne'
}

@test "fresh names are told apart, lex as names and clash with nothing" {
  grammar 'token name /[A-Z][A-Z0-9]*/' <<<'program = name* => Program'
  sed -i '/a-z/d' tiny/lexicon
  tree tiny 'node("Program"; [[name("t") + {mark: (2, 3, 2)}, name("T1")]])' low >stream
  prints 'T2 T3 T2 T1' lw-show -l ./tiny --format source stream
  tree margs 'node("Program"; [[(2, 3 | node("Input"; [name("i") + {mark: .}])),
    node("Input"; [name("ia")])]])' >stream
  prints $'INPUT ib;\nINPUT ic;\nINPUT ia;' lw-show --format source stream
}

@test "what the language cannot write is refused" {
  tree margs 'node("Program"; [[node("Input"; [name("while")])]])' >stream
  fails 2 "margs has no way to write 'while here" lw-show --format source stream
  tree margs 'node("Program"; [[node("Input"; [])]])' >stream
  fails 2 'the node Input has too few children' lw-show --format source stream
}

@test "every example prints as a program with the same tree" {
  for program in "$ROOT"/langs/*/examples/*.*; do
    [[ $program == *.in || $program == *.out || $program == *.err ]] && continue
    language=${program%/examples/*}
    lw show -l "$language" --format source "$program" >again
    same "$(lw show -l "$language" again)" "$(lw show -l "$language" "$program")"
  done
}
