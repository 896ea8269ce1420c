#!/usr/bin/env bats
# Grammars written for other tools.

load ../helpers
load grammars

@test "random grammars have Bison's counts" {
  /usr/bin/python3 -B "$ROOT/tests/property/bison_counts.py"
}

@test "Bison: code is skipped, aliases are their tokens, and a mid-rule action is an empty rule" {
  cat >full.y <<'END'
%{ static const char *text = "%% }"; %}
%union { struct { int n; } value; }
%token <value> NUMBER 300 "number" STOP 0 "end of file"
%left '+' '\''
%start lines
%%
sum[total]: sum[a] '+' { /* } */ mark('}'); } sum { $total = "}"; } | "number" // }
lines: %empty | lines sum ';' | lines error ';' | lines '\'' NUMBER %prec '+' ';' ;
%%
int main(void) { return '{'; }
END
  prints '8 14 0 0' counts --grammar full.y
}

@test "goyacc: raw strings hide braces" {
  cat >go.y <<'END'
%token NUM
%%
list: NUM { s := `}
  {{` } | list ',' NUM
END
  prints '3 6 0 0' counts --grammar go.y
}

@test "Jison: the lexer is skipped, tokens need no declaration, and EBNF is spelt out" {
  cat >sum.jison <<'END'
%lex
%%
"+"  return '+'
/lex
%left '+'
%ebnf
%%
all: sum (',' sum)* EOF {{ return /'/.test($1); }} ;
sum: sum '+' sum -> $1 + $3
   | 'NUMBER' | '-' NUMBER ;
END
  prints '8 14 0 0' counts --grammar sum.jison
}

@test "plain BNF has names with blanks, bare terminals and empty alternatives" {
  cat >list.bnf <<'END'
# A list.
<whole list> ::= (<items>)
<items> ::= <empty>
          | <items> "|" 'x' | <items> '|' <y>
END
  prints '6 10 0 0' counts --grammar list.bnf
  fails 0 'list.bnf:4:43: warning: <y> has no rule' lw-parse --report --grammar list.bnf
}

@test "another tool's grammar parses a language's tokens" {
  usual_grammar
  printf '%s\n' '%token INTEGER DO' "%left '+'" '%%' "sum: sum '+' sum | DO INTEGER ;" >sum.y
  prints 'sum(sum(1), sum(2))' tree 'do 1 + do 2' --grammar sum.y
  fails 1 "expected an integer, but found '+'" parse 'do +' --grammar sum.y
}

@test "a mistake in such a file is refused with its place" {
  printf '%%%%\nlist: itme ;\nitem: ;\n' >a.y
  fails 2 "a.y:2:7: error: 'itme' has no rules, and is not declared" lw-parse --report --grammar a.y
  printf '%%%%\nlist: { if (x) { ;\n' >a.y
  fails 2 'a.y:2:7: error: this is never closed' lw-parse --report --grammar a.y
  printf '%%%%\nlist ;\n' >a.y
  fails 2 'a.y:2:1: error: expected a rule' lw-parse --report --grammar a.y
  fails 2 'cannot read none.y' lw-parse --report --grammar none.y
}
