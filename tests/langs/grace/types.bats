#!/usr/bin/env bats
load ../../helpers
load grace

@test "arguments, results, values and assignments are checked" {
  refused 1 "the argument 'n' is \"a\", which does not have the type Number" <<<$'method m(n: Number) { }\nm "a"'
  refused 1 "the result of 'm' is 2" <<<$'method m -> String { 1 + 1 }\nm'
  refused 1 "the result of 'm' is 2" <<<$'method m -> String { return 2 }\nm'
  refused 1 "the value of 'x' is 1" <<<'def x: Boolean | String = 1'
  refused 2 "the value of 'x' is true" <<<$'var x: Number := 1\nx := true'
  refused 2 "the value of 'x' is true" <<<$'def o = object { var x: Number is public }\no.x := true'
  refused 1 "the argument 'n'" <<<'for (["a"]) do { n: Number -> n }'
  refused 2 "no public method 'b'" \
    <<<$'type T = interface { a; b }\ndef x: T = object { method a { }; method b is confidential { } }'
}

@test "types are structural, and objects themselves" {
  gives 'type A true false' 'true false true' 'true false true false' <<'E'
print "{A} {A.matches(object { method a { } })} {A.matches 1}"
type A = interface { a }
type B = A & interface { b -> B }
print "{B <: A} {A <: B} {A <: (A | B)}"
print "{Function1.matches { x -> x }} {Function0.matches { x -> x }} {List.matches(list [])} {List.matches []}"
E
}

@test "type arguments are passed, and are Unknown if they are left out" {
  gives 'type Number, type Unknown' refused <<'E'
class box⟦T⟧(item: T) { method kind { T } }
print "{box⟦Number⟧(1).kind}, {box "a".kind}"
try { box[[Number]] "a" } catch { _: TypeError -> print "refused" }
E
}

@test "match needs exactly one case" {
  gives 'small big text yes other' <<'E'
def isText = { _: String -> "text" }
method kind(x) {
    match (x)
        case { 0 | 1 -> "small" }
        case { >1 -> "big" }
        case (isText)
        case { true -> "yes" }
        else { "other" }
}
print "{kind 1} {kind 7} {kind "a"} {kind true} {kind(-1)}"
E
  refused 1 'MatchError: no case matches 2' <<<'match (2) case { 1 -> }'
  refused 1 'more than one case matches 1' <<<'match (1) case { 1 -> } case { _ -> }'
}

@test "exceptions are caught by the first block that fits" {
  gives 'Fire: hot 7 2' outer end 'NoSuchMethod TypeError BoundsError NoSuchObject UninitializedVariable ' <<'E'
def Fire = Exception.refine "Trouble".refine "Fire"
try { Fire.raise "hot" with 7 }
    catch { e: Fire.parent -> print "{e} {e.data} {e.lineNumber}" }
    catch { e: Fire -> print "too late" }
try { try { Fire.raise "" } catch { e: TypeError -> } } catch { e -> print "outer" } finally { print "end" }
var unset
def faults = [{ 1.foo }, { 1 + "a" }, { [].first }, { dictionary.empty.at 1 }, { unset }]
print(faults.fold { text, fault ->
    try { fault.apply } catch { e: ProgrammingError -> "{text}{e.exception} " }
} startingWith "")
E
}

@test "an uncaught error shows the student's calls and none of the library's" {
  printf '%s\n' 'method check(xs) {' '    xs.map { x -> x.foo }' '}' 'check [1]' >stack.grace
  run -1 lw run stack.grace
  same "$(grep stack.grace <<<"$output")" "stack.grace:2:19: error: NoSuchMethod: a number has no method 'foo'
stack.grace:2:5: note: in a block, called here
stack.grace:4:1: note: in 'check(_)', called here"
}
