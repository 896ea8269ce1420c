#!/usr/bin/env bats
load ../../helpers
load oz

@test "a later declare makes a new variable, and patterns declare too" {
  gives '1 2 3#4' 'declare X = 1 fun {Old} X end declare X = 2 [A B] = [3 4] {Show {Old}} {Show X} {Show A#B}'
}

@test "patterns: nested, escaped, repeated, open, named and guarded" {
  gives '[same outer big(2) open#1 other]' 'declare Limit = 5
    fun {Kind V}
      case V of X#X then same [] _#!Limit then outer [] n(Limit) andthen Limit > 1 then big(Limit)
      [] W=r(a:_ ...) then {Label open}#W.a else other end
    end
    {Show {Map [1#1 1#5 n(2) r(a:1 b:2) n(0)] Kind}}'
}

@test "a failed clause does not hide variables from the next" {
  gives outer 'declare X = outer {Show case f(1 2) of f(X 3) then X else X end}'
}

@test "the dollar marks the result" {
  gives '4 7 3' 'declare proc {Split N Q R} Q = N div 10 R = N mod 10 end R proc {Three $} 3 end
    {Show {Split 47 $ R}} {Show R} {Show {Three}}'
}

@test "loops with every generator and feature" {
  gives '[a#1 b#2] [10 5 0] [1 3 9] 4 8 none [1 3]' '
    {Show for X in [a b c] I in 1..2 collect:C do {C X#I} end} {Show for I in 10..0;~5 collect:C do {C I} end}
    {Show for I in 1; I < 10; I * 3 collect:C do {C I} end}
    {Show for I in 1..9 sum:S break:B continue:N do if I == 2 then {N} elseif I == 4 then {B} end {S I} end}
    {Show for X in [3 8] return:R default:none do if X > 5 then {R X} end end}
    {Show for X in nil return:R default:none do {R X} end} {Show for K#_ in [1#2 3#4] collect:C do {C K} end}'
}

@test "exceptions, finally, and the system's own" {
  gives 'cleanup caught(a) failure type dot arity' '
    try try raise a end catch b then {Show wrong} finally {Show cleanup} end catch E then {Show caught(E)} end
    try 1 = 2 catch failure(...) then {Show failure} end
    try _ = a + 1 catch error(kernel(type ...) ...) then {Show type} end
    try _ = r(1).2 catch error(kernel('"'.'"' ...) ...) then {Show dot} end
    try {[Show].1 1 2} catch error(kernel(arity ...) ...) then {Show arity} end'
}

@test "classes: inheritance, defaults, private methods, features and otherwise" {
  gives '11 12 base lost(1) lookup' 'declare
    class Base feat kind:base attr n meth init(N <= 1) n := N end meth get($) @n end end
    class Derived from Base
      meth get($) {self Ten($)} + Base,get($) end
      meth Ten($) 10 end
      meth otherwise(M) {Show M} end
    end
    {Show {{New Derived init} get($)}} O = {New Derived init(2)} {Show {O get($)}} {Show O.kind} {O lost(1)}
    try {{New Base init} lost} catch error(object(lookup ...) ...) then {Show lookup} end'
}

@test "functors" {
  gives 'hi 4' 'functor import System(showInfo:Say) Application export Twice
    define fun {Twice X} 2 * X end in {Say hi} {System.show {Twice 2}} {Application.exit 0} {Say no} end'
  gives '[one]' 'declare [M] = {Module.apply [functor export One define One = 1 end]} {Show {Arity M}}'
}

@test "the translation uses the library's procedures whatever the program declares" {
  gives 1 'declare ByNeed = mine fun lazy {One} 1 end X = {One} {Wait X} {Show X}'
}

@test "the kernel language has no nested expressions" {
  echo 'declare fun {Twice X} 2 * X end {Show {Twice 1}|nil}' >p.oz
  prints 'local Twice in
  Twice = proc {$ X Result1}
    Result1 = 2 * X
  end' sh -c 'lw show --to kernel --format source p.oz | head -n 4'
}

@test "mistakes before the run" {
  fails 1 "p.oz:1:7: error: the variable 'Lenght' is not declared" oz '{Show Lenght}'
  fails 1 'an expression, where a statement belongs' oz 'proc {Show X} X + 1 end'
  fails 1 'a statement, where an expression belongs' oz '{Show skip}'
  fails 1 'F takes 2 arguments, but is given 3' oz 'declare fun {F X} X end if false then {Show {F 1 2}} end'
  fails 1 "minus sign is '~'" oz '{Show [-1]}'
  fails 1 "written '=<'" oz '{Show 1 <= 2}'
  fails 1 'separated by blanks' oz '{Show [1, 2]}'
}

@test "what is left out says so" {
  fails 1 'does not have constraint programming' oz '{FD.distribute ff nil}'
  fails 1 'belongs to constraints and search' oz 'choice skip [] skip end'
  fails 1 'does not have QTk' oz 'declare [Q] = {Module.link ["x-oz://system/wp/QTk.ozf"]}'
}

@test "an uncaught exception keeps its position through finally" {
  fails 1 'p.oz:2:7: error: division by zero' oz $'try\n{Show 1 div 0}\nfinally skip end'
  fails 1 'uncaught exception: oops(1)' oz 'thread raise oops(1) end end'
}
