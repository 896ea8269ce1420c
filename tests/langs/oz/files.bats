#!/usr/bin/env bats
load ../../helpers
load oz

@test "an inserted file's declarations reach beyond it" {
  echo 'declare fun {Double X} 2 * X end Y = 1' >lib.oz
  echo 'fun {Triple X} 3 * X end' >plain.oz
  gives '4 1 2' "\\insert 'lib.oz'
    {Show {Double 2}} {Show Y} declare Y = 2 {Show Y}"
  gives 6 'functor import System define \insert plain
    {System.show {Triple 2}} end'
  gives 9 "local \\insert 'plain.oz' in {Show {Triple 3}} end"
}

@test "mistakes of inserted files are told where they are" {
  printf '\n{Show Nothing}\n' >bad.oz
  fails 1 'bad.oz:2:7' oz '\insert bad.oz'
  fails 1 "cannot import 'gone.oz'" oz '\insert gone'
  fails 1 'inserts itself' oz '\insert p.oz'
  fails 1 'only stand among statements' oz "X = \\insert 'bad.oz'"
  fails 1 "only '\\insert'" oz '\switch +gump'
}

@test "insertions that double are refused by their number" {
  echo skip >f0.oz
  for i in {1..30}; do echo "\\insert f$((i - 1)) \\insert f$((i - 1))" >"f$i.oz"; done
  fails 3 'at most 1000 times' oz '\insert f30'
}

@test "a functor is imported from its source, once, when it is needed" {
  echo 'functor export Next define {Show linked} C = {NewCell 0} fun {Next} C := @C + 1 end end' >Count.oz
  echo "functor import Count(next:Next) at 'Count.ozf' export first:X define X = {Next} end" >User.oz
  gives 'start linked 0 1' "functor import Count at './Count.ozf' User at 'User.ozf'
    define {Show start} {Show User.first} {Show {Count.next}} end"
  gives 'linked 0' "declare [M S] = {Module.link ['Count.ozf' 'x-oz://system/System.ozf']} {S.show {M.next}}"
  echo skip >Plain.oz
  fails 1 'not one functor' oz "functor import Plain at 'Plain.ozf' define skip end"
}

@test "functors may import each other" {
  echo "functor import B at 'B.ozf' export Even define fun {Even N} N == 0 orelse {B.odd N - 1} end end" >A.oz
  echo "functor import A at 'A.ozf' export Odd define fun {Odd N} N > 0 andthen {A.even N - 1} end end" >B.oz
  gives true "functor import A at 'A.ozf' define {Show {A.even 10}} end"
}

@test "Open reads the program's input, and reaches no file" {
  printf '20\n22\nrest\n' >in.txt
  prints '42 rest false' oz 'declare class Text from Open.file Open.text end
    In = {New Text init(name:stdin)} Out = {New Text init(name:stdout)}
    {Out putS({StringToInt {In getS($)}} + {StringToInt {In getS($)}})}
    {Out write(vs:{In read(list:$ size:all)})} {Show {In getS($)}} {In close}' --input in.txt
  fails 1 "cannot open 'in.txt'" oz "{New Open.file init(name:'in.txt') _}"
}
