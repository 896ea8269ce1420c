#!/usr/bin/env bats
load ../helpers

# pl0 PROGRAM [VALUE...]
pl0() {
  printf '%s\n' "$1" >p.pl0
  lw run p.pl0 "${@:2}" </dev/null
}

@test "a lone full stop and empty statements are programs" {
  prints '' pl0 '.'
  prints 1 pl0 'begin ; if 1 = 1 then ; ! 1; end.'
}

@test "scope is static, and every activation has its own variables" {
  prints $'1\n1\n2' pl0 'var x, n;
    procedure show; ! x;
    procedure hide; const x = 9; call show;
    procedure down; var own; procedure inner; ! own;
      begin own := n; n := n - 1; if n > 0 then call down; call inner end;
    begin x := 1; call hide; n := 2; call down end.'
}

@test "procedures of one block call each other in any order" {
  prints 3 pl0 'var n; procedure a; if n < 3 then call b; procedure b; begin n := n + 1; call a end;
    begin n := 0; call a; ! n end.'
}

@test "a sign covers the first term, and may stand nowhere else" {
  prints $'-3\n3\n1' pl0 'begin ! -7 / 2; ! -7 + 10; if odd -3 then ! 1 end.'
  fails 1 'p.pl0:1:7: error: expected' pl0 '! 3 * -2.'
}

@test "the spellings that courses use" {
  prints $'3 2\n2\n1\n6' pl0 'Const k := 1; VAR a, b, c; { one } (* two *) /* three */
    begin read(a, b); ? c; write(a, b); write (a + 1) / 2; if a <> b then write(7 mod a) else ! 0;
    @ a; read b; if a # b then ! a + b + k - c end.' 3 2 4 4 5
}

@test "names are checked before the run" {
  fails 1 "'k' is a constant" pl0 'const k = 1; k := 2.'
  fails 1 "'x' is a variable, where a procedure is needed" pl0 'var x; call x.'
  fails 1 "'p' is a procedure" pl0 'procedure p; ; ! p.'
  fails 1 "'x' is not declared" pl0 'procedure p; var x; ; x := 1.'
  fails 1 "equality is written '='" pl0 'if 1 == 1 then .'
}
