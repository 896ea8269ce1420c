#!/usr/bin/env bats
load ../../helpers
load grace

@test "a module is loaded once, shows what is public, and can be inherited from" {
  cat >animals.grace <<'E'
print "loading"
def secret = 1
var count is public := 0
class animal(name) { count := count + 1; method speak { "{name} speaks" } }
E
  printf 'import "animals" as a\na.animal "cat"\n' >cats.grace
  gives loading 'dog speaks 2' hidden <<'E'
import "cats" as cats
import "animals" as zoo
class dog { inherit zoo.animal "dog" }
print "{dog.speak} {zoo.count}"
try { zoo.secret } catch { _: NoSuchMethod -> print "hidden" }
E
}

@test "a dialect's public methods need no receiver" {
  echo 'method unless(test) do(action) { if (test.not) then (action) }' >mine.grace
  gives yes <<<$'dialect "mine"\nunless (false) do { print "yes" }'
  refused 2 'must be the first statement' <<<$'print 1\ndialect "mine"'
}

@test "imports that cannot work say why" {
  refused 1 "cannot import 'absent.grace'" <<<'import "absent" as a'
  refused 1 'imports itself' <<<'import "program" as p'
  refused 1 "'objectdraw' is a graphics library" <<<'dialect "objectdraw"'
  mkdir inside
  echo 'print 1' >outside.grace
  echo 'import "../outside" as o' >inside/main.grace
  fails 1 'no such file in inside' lw run --imports inside inside/main.grace
}

@test "io reads the console, and random follows the seed" {
  cat >ask.grace <<'E'
import "io" as io
print "Hello, {io.ask "Name?"}: {io.input.getline.asNumber + 1}"
io.output.write(io.input.read)
print(io.input.eof)
E
  prints $'Hello, Ann: 42\nrest\ntrue' lw run ask.grace <<<$'Ann\n41\nrest'
  printf 'import "random" as r\nprint(set((1..200).map { _ -> r.integerIn 1 to 6 }).sorted)\nprint(r.between0And1)\n' >dice.grace
  first=$(lw run --seed 1 dice.grace)
  contains "$first" 'list [1, 2, 3, 4, 5, 6]'
  prints "$first" lw run --seed 1 dice.grace
}

@test "minitest runs each test on fresh variables, and reports" {
  gives 'lists: 5 run, 2 failed, 1 error' Failures: '    fresh: ‹1› should be ‹2›' \
    '    empty: the test made no assertions' Errors: \
    '    broken: BoundsError: the index 5 is not in 1..1 (line 6 of program)' <<'E'
dialect "minitest"
testSuite "lists" with {
    def l = list [1]
    test "add" by { l.add 2; assert (l.size) shouldBe 2 }
    test "fresh" by { assert (l.size) shouldBe 2 }
    test "broken" by { l.at 5 }
    test "raises" by { assert { l.at 5 } shouldRaise (BoundsError) mentioning "5" }
    test "empty" by { }
}
E
}
