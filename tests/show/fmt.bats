#!/usr/bin/env bats
load ../helpers
load show

@test "statements get lines, blocks indentation, and operators blanks" {
  prints 'var a = 1, b;
while (a < 10) {
  a = a + 1;
  b = ((a)) * -2;
}

function f() {}' formatted $'var a=1 ,b;while(a<10)\n{a=\na+1;b=( (a) )* - 2;}function f( ){ }' margs
}

@test "comments keep their places, and line up" {
  prints '// head
var a;      // one
var longer; // two

// about f
function f(x) {
  // first
  a = /* within */ x;
  // last
}

// tail' formatted '   // head
var a;// one
var longer;      // two
// about f
function f(x) {

// first
a=/* within */x;
// last

}
// tail' margs
}

@test "a comment that comes to end a line is lined up at once" {
  prints $'var a;   /* x */\nvar abc; // y' formatted 'var a; /* x */ var abc; // y' margs
}

@test "one blank line between statements stays" {
  prints $'OUTPUT 1;\n\nOUTPUT 2;\nOUTPUT 3;' formatted $'\n\nOUTPUT 1;\n\n\n\nOUTPUT 2;\nOUTPUT 3;\n\n' margs
}

@test "the author's breaks stay around statements and in long lines" {
  text='if (a)
  OUTPUT 1;
else if (b) { OUTPUT 2; }
else
  OUTPUT 1000000000000000 + 2000000000000000 +
    3000000000000000;'
  prints "$text" formatted "${text//  /}" margs
}

@test "a closer may end the last line of its block" {
  prints $'(define (f x)\n  (g)\n  x)' formatted $'(define (f x) (g) x\n)' lisp
}

@test "the manifest sets the indentation, and the author the blank before arguments" {
  grammar <<<'s = name "(" name ")" "{" > (s /)* < "}" => Call'
  echo 'indent 4' >>tiny/manifest
  prints $'a (b) {\n    c(d) {}\n}' formatted 'a  (b){c(d){}}'
  echo 'indent 0' >>tiny/manifest
  fails 2 'from 1 to 8 blanks' formatted 'a(b){}'
}

@test "a short block stays within its line, also if its end is in another production" {
  prints '{Map L fun {$ N} N + 1 end}' formatted '{Map  L fun{$ N}N+1 end}' oz
  prints $'fun {F N}\n  N + 1\nend' formatted 'fun{F N}N+1 end' oz
}

@test "literals, aliases, sugar and skipped text keep their spelling" {
  grammar $'alias * ×\nskip /\\A#!.*/' <<'END'
program = (e /)* => Program
e = string | integer | "(" e "*" e ")" => Mul | "until" e => While(Not($1))
END
  prints $'#!/bin/tiny\n"\\x41"\nuntil (0xff × 007)' formatted $'#!/bin/tiny\n"\\x41" until(0xff×007)'
}

@test "indentation that means something is evened out" {
  grammar 'indentation brackets ( )' <<'END'
program = s* => Program
s = name newline | "(" name* ")" newline => Say | "if" name ~ ":" newline indent s+ dedent => If
END
  prints $'if a:\n  // b\n  if b:\n    (c\n      d)\n\n  e\nf' \
    formatted $'if a :\n// b\n     if b:\n      (c\nd)\n\n     e\nf'
}

@test "where the marks would change the meaning, the author's spacing holds" {
  grammar 'error /\n\[/ "a list starts no line"' <<'END'
program = (e /)* => Program
e = integer | name ~ "(" ")" => Call | "[" e* "]" => List
END
  sed -i 's|/\\s+/|/\\s/|' tiny/lexicon
  prints $'f()\n1' formatted 'f ()  1'
  prints 'f () [1 2]' formatted 'f ()    [1   2]'
}

@test "--check names what is untidy and changes nothing" {
  echo 'OUTPUT 1;' >neat.margs
  printf 'OUTPUT 1;\nOUTPUT  2;\n' >untidy.margs
  prints '' lw fmt --check neat.margs
  fails 1 'untidy.margs:2:8: error:' lw fmt --check untidy.margs neat.margs
  prints $'OUTPUT 1;\nOUTPUT  2;' cat untidy.margs
}

@test "--write replaces the file behind a link, and keeps its mode and line ends" {
  mkdir real
  printf 'OUTPUT  1;\r\nOUTPUT 2;' >real/a.margs
  chmod 750 real/a.margs
  ln -s real/a.margs link.margs
  before=$(stat -c %i real/a.margs)
  prints '' lw fmt --write link.margs
  cmp real/a.margs <(printf 'OUTPUT 1;\r\nOUTPUT 2;\r\n')
  [[ -L link.margs && $(stat -c %i real/a.margs) != "$before" ]]
  prints 750 stat -c %a real/a.margs
  prints a.margs ls -A real
}

@test "a file that cannot be written whole stays as it was" {
  python3 -c 'print("OUTPUT  1;" * 1000)' | tee a.margs >before
  fails 2 'cannot write a.margs' bash -c 'trap "" XFSZ; ulimit -f 1; lw fmt --write a.margs'
  cmp a.margs before
  prints $'a.margs\nbefore' ls -A
}

@test "a file with errors is refused, and the others are done" {
  echo 'OUTPUT  (1;' >bad.margs
  echo 'OUTPUT  1;' >good.margs
  fails 1 'bad.margs:1:11: error:' lw fmt --write bad.margs good.margs
  prints $'OUTPUT  (1;\nOUTPUT 1;' cat bad.margs good.margs
}

@test "wrong usage is refused" {
  fails 2 'do not go together' lw fmt --write --check a.lw
  fails 2 '--write needs a FILE' lw fmt --write -l calc
  fails 2 'cannot read a.lw' lw fmt a.lw
}

@test "every example, also in disarray, keeps its tree and comments and comes to rest" {
  python3 "$ROOT/tests/property/formatting.py" "$ROOT/langs"
}
