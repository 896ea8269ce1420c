#!/usr/bin/env bats
load ../../helpers

# logo LINE...
logo() { printf '%s\n' "$@" >p.logo && lw run p.logo; }
# gives OUTPUT LINE...: with a comma for each line end
gives() { same "$(logo "${@:2}" 2>&1 | paste -sd ,)" "$1"; }

@test "infix binds tighter than a call, and blanks make a minus a sign" {
  gives '5,14,4,5 -1,-10,64,1,2' 'make "x 5' 'pr sqrt 9 + 16 pr sum 2 3 * 4 pr :x-1' \
    '(pr :x -1) pr 2 * -:x pr 2^3^2 pr 7%2 pr (3)-1'
}

@test "numbers have 15 digits" {
  gives '0.333333333333333,0.3,1e+15,1e-05,-3,0,13' 'pr 1/3 pr 0.1+0.2 pr 1e15 pr 0.00001' \
    'pr round -2.5 pr round -0.2 pr (word 1 2) + 1'
}

@test "words and lists stay as typed" {
  gives '[007 1.50 1+2 The End],a+b,a b,a (b,,é,{a [b]}@0' 'show [007 1.50 1+2 The End] pr "a+b' \
    'pr "a\ b pr "|a (b| pr " pr last "café show {a [b]}@0'
}

@test "lines go on after a tilde and inside brackets" {
  gives '3,6,[a b]' 'pr sum 1 ~' 2 'pr (sum 1 2 ; more' '3)' 'show [a' 'b]'
}

@test "optional inputs, dynamic scope and local" {
  gives '1 2 [],1 5 [6],7,0' 'to f :a [:b :a + 1] [:c]' '(show :a :b :c)' end 'f 1 (f 1 5 6)' \
    'to g' 'repeat 1 [localmake "v 7] h' end 'to h pr :v end' 'make "v 0 g pr :v'
}

@test "loops" {
  gives '321,135,12,012,11' 'for [i 3 1] [type :i] (pr) for [i 1 2+3 2] [type :i] (pr)' \
    'repeat 2 [repeat 1 [] type repcount] (pr) make "i 0 while [:i < 3] [type i make "i :i+1] (pr)' \
    'for 1.5 [type 1] (pr)'
}

@test "templates" {
  gives '[1 4],[4 6],[2],9,ac,6,120,[a1 a2 b1 b2],3' 'show map [? * ?] [1 2]' \
    'show (map [[a b] :a + :b] [1 2] [3 4]) show filter [# = 2] [1 2 3]' \
    'pr reduce "difference [10 3 2] pr filter [? <> "b] "abc pr apply "sum [1 2 3]' \
    'pr cascade 5 [? * #] 1 show crossmap "word [[a b] [1 2]] pr (invoke [[x] [op :x + 1]] 2)'
}

@test "transfer fills a basket until its test holds" {
  gives '[b a],[1 2]' 'show transfer [] [fput ?in ?out] [a b]' \
    'show transfer [?in > 2] [lput ?in ?out] [1 2 3 1]'
}

@test "the workspace is listed, printed and erased" {
  made=('to sq :a [:b 2] [:c] 2' 'repeat 4 [fd :a]' end 'to a' end 'make "w "x make "n 5 pprop "p "k [1]')
  gives '[[a sq] [n w] [p]],[a sq],[[] [n w]]' "${made[@]}" 'show contents show procedures show names'
  gives 'to sq :a [:b 2] [:c] 2,repeat 4 [fd :a],end,' "${made[@]}" 'po "sq'
  gives 'to a,Make "n 5,Make "w "x,Pprop "p "k [1]' "${made[@]}" 'pot [a] pons popls'
  gives '[[a] [w] [p]],[[] [] []]' "${made[@]}" 'erase [[sq] [n]] show contents erall show contents'
  fails 1 'fd is a primitive' logo 'po "fd'
  fails 1 "po doesn't like" logo 'po [[] [] [] []]'
}

@test "arrays and property lists" {
  gives '{[] 5},2,[b 2]' 'make "a array 2 setitem 2 :a 5 show :a' \
    'pprop "p "a 1 pprop "p "b 2 pr gprop "p "B remprop "p "a show plist "p'
}

@test "catch and throw" {
  gives '5,11 x has no value,[]' 'pr catch "t [repeat 3 [(throw "t 5)]]' \
    'catch "error [pr :x] make "e error (pr first :e item 2 :e) show error bye pr 1'
}

@test "a list is parsed anew when a procedure changes" {
  gives '[1 2],[3]' 'make "c [(list f 1 2)]' 'to f :a op :a end' 'show run :c' \
    'define "f [[a b] [op :a + :b]] show run :c'
}

@test "the short dialect needs no blanks" {
  gives '[5 10]' 'for1[f10r90f5]' 'show pos'
}

@test "input" {
  printf 'a [b c]\nx y\n' >in
  gives '[a [b c]],x, y,true' 'show readlist pr readchar pr readword pr eofp' <in
}

@test "errors have UCBLogo's words and a position" {
  fails 1 "p.logo:1:6: error: I don't know how  to forwrad" logo 'fd 1 forwrad 5'
  fails 1 'p.logo:1:6: error: sise has no value' logo 'fd 1+:sise'
  fails 1 'not enough inputs to sum' logo 'pr sum 1' 2
  fails 1 "You don't say what to do with 5" logo 'repeat 2 [5]'
  fails 1 "fd doesn't like away as input" logo 'fd "away'
  fails 1 "fd didn't output to print" logo 'print fd 1'
  fails 1 'fd is a primitive' logo 'to fd' end
  fails 1 'Can only use stop inside a procedure' logo stop
  fails 1 "if doesn't like 1 as input" logo 'if 1 []'
  fails 1 "p.logo:1:4: error: ')' not found" logo 'pr (1 + 2'
}

@test "last calls take constant space, and other recursion goes deep" {
  skip_if_slow_build
  printf '%s\n' 'to f :n' 'if :n > 0 [f :n - 1]' end 'to g :n' 'op ifelse :n = 0 ["done] [g :n - 1]' end \
    'to h :n' 'if :n = 0 [op 0] op 1 + h :n - 1' end 'f 1e6 pr g 1e6 pr h 20000' >p.logo
  prints $'done\n20000' lw run --max-memory 16 p.logo
  fails 1 'Stack overflow' logo 'to f op 1 + f end' 'pr f'
}

@test "limits end endless loops" {
  echo 'catch "error [forever []]' >p.logo
  fails 3 'limit of 100 steps' lw run --max-steps 100 p.logo
  fails 3 p.logo:1: lw run --timeout 0.05 p.logo
}

@test "the examples print what they should" {
  for example in "$ROOT"/langs/logo/examples/*.logo; do
    prints "$(<"${example%.logo}.out")" lw run "$example"
  done
}

@test "a repair names only what there is to type" {
  fails 1 "hint: insert ']' at the end" logo 'repeat 4 [fd 10'
  fails 1 "hint: insert 'end' at the end" logo 'to f' 'print 1'
}

@test "a colour is a number, a name, a code or a mixture" {
  gives '[100 0 0],[98 98 82],[0 0 100],[0 50 0]' 'to try :c setpalette 20 :c show palette 20 end' \
    'try 4 try "LightGoldenrodYellow try "#0000ff try [0 50 0]'
  fails 1 "setpc doesn't like blurple as input" logo 'setpc "blurple'
}

@test "what UCBLogo has and this Logo lacks is not called a slip of the pen" {
  fails 1 'there is no flood fill here' logo 'fd 10 FILL'
  fails 1 'programs reach no files here' logo 'openread "data'
  gives 1 'to fill print 1 end' fill
}
