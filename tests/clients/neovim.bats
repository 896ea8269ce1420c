#!/usr/bin/env bats
load ../helpers

# neovim STEPS: Lua, with the functions of neovim.lua.
neovim() {
  HOME=$PWD STEPS=$1 nvim --headless -n -i NONE -u "$ROOT/share/editors/neovim/lw.lua" \
    -c "lua dofile('$ROOT/tests/clients/neovim.lua').run(os.getenv('STEPS'))" </dev/null
}

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  cat >a.margs <<'END'
var n, total;
// Adds one.
function add(n) {
  /* 😀é */ total = total + n;
}
add(n);
END
}

@test "diagnostics come and go as one types" {
  prints "4:24 the variable 'totl' is not declared
hint: did you mean 'total'?" neovim "open('a.margs') diagnostics(0)
    vim.cmd('4s/= total/= totl/') diagnostics(1) vim.cmd('silent undo') diagnostics(0)"
}

@test "definition and references follow the scopes, past wide characters" {
  prints $'a.margs:3:14\na.margs:1:5' neovim "open('a.margs') definition(4, 32) definition(6, 5)"
  prints $'a.margs:1:8\na.margs:4:16\na.margs:4:24' neovim "open('a.margs') references(4, 16)"
}

@test "navigation goes on after a syntax error" {
  prints a.margs:3:14 neovim "open('a.margs') vim.cmd('1s/;//') definition(4, 32)"
}

@test "rename changes one name, and no namesake" {
  neovim "open('a.margs') rename(4, 32, 'step')"
  prints $'var n, total;\nfunction add(step) {\n  /* 😀é */ total = total + step;\nadd(n);' \
    grep '[(;]' a.margs
}

@test "rename refuses a keyword, a clash and a capture" {
  prints "refused: 'while' cannot be a name here
refused: 'total' would clash with another name
refused: 'total' would clash with another name" neovim "open('a.margs')
    rename(1, 5, 'while') rename(1, 5, 'total') rename(3, 14, 'total')"
}

@test "methods that are spelt alike are renamed together, and built-in ones not at all" {
  cat >a.grace <<'END'
def a = object { method area { 1 } }
def b = object { method area { 2 } }
print(a.area + b.area)
END
  prints 'refused: this name is not declared in the program' \
    neovim "open('a.grace') rename(3, 9, 'extent') rename(3, 1, 'say')"
  lacks "$(cat a.grace)" area
  prints 3 lw run a.grace
}

@test "a name that is looked up only in a run is renamed by its spelling, if that is safe" {
  printf 'to two\noutput 2\nend\nto one\noutput 1\nend\nprint two + 3*one\n' >a.logo
  prints 'refused: line 7 may use this name in a way that only a run would show' \
    neovim "open('a.logo') rename(1, 4, 'pair') rename(4, 4, 'unit')"
  prints $'to pair\nprint pair + 3*one' grep pair a.logo
}

@test "navigation and rename reach imported files" {
  printf 'def twice\n  in: a\n  out: b\n  b := a + a\nenddef\n' >'my lib.lw'
  printf '#IMPORT my lib.lw\nin: x\nout: y\ny := twice(x)\n' >main.lw
  prints 'my lib.lw:1:5' neovim "open('main.lw') definition(4, 6) rename(4, 6, 'double')"
  prints $'def double\ny := double(x)' grep -h double 'my lib.lw' main.lw
  neovim "open('main.lw') open('my lib.lw') rename(1, 5, 'both')"
  prints 'y: 8' lw run main.lw 4
  prints $'def both\ny := both(x)' grep -h both 'my lib.lw' main.lw
}

@test "hover shows the declaration with its comment" {
  prints '    // Adds one.
    function add(n) {

function of 1 argument, declared on line 3' neovim "open('a.margs') hover(6, 1)"
}

@test "completion offers what is visible, also in a broken line" {
  said=$(neovim "open('a.margs') vim.fn.append(4, 'total = t') complete(5, 9)")
  contains "$said" 'n total add '
  contains "$said" ' while'
}

@test "symbols" {
  prints $'1 [Variable] n\n1 [Variable] total\n3 [Function] add\n3 [Variable] n' \
    neovim "open('a.margs') symbols()"
}

@test "formatting, with CRLF too" {
  printf 'var a;while(a<1){a=1;a=2;}\r\n' >b.margs
  neovim "open('b.margs') format()"
  cmp b.margs <(printf 'var a;\r\nwhile (a < 1) {\r\n  a = 1;\r\n  a = 2;\r\n}\r\n')
}

@test "semantic tokens" {
  printf '/* a\n😀 */ function f(x) { f(x + 1); }\n' >b.margs
  prints 'comment /* a
comment 😀 */
keyword function
function f
parameter x
function f
parameter x
operator +
number 1' neovim "open('b.margs') colours()"
}
