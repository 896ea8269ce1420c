#!/usr/bin/env bats
load ../helpers
load core

@test "objects have fields, writers and methods that close over their scope" {
  prints '3 13 <a point>' core "[function('point, ['offset], object(\"a point\", [],
      [field(\"x\", 1), writer(\"move\", \"x\"),
       method(\"far\", ['self], add(send('self, \"x\"), 'offset))])),
    var('p, call('point, 10)), send('p, \"move\", 3),
    print(send('p, \"x\"), \" \", send('p, \"far\"), \" \", 'p)]"
}

@test "an heir copies its parents, overrides them, and reaches them through aliases" {
  prints 'B(a) 7 false' core "[var('a, object(\"an a\", [], [field(\"n\", 7), field(\"gone\", 0),
      method(\"name\", ['s], \"a\"), method(\"show\", ['s], send('s, \"name\"))])),
    var('b, object(\"a b\", [parent('a, private(alias(\$super, \"name\")), exclude(\"gone\"))],
      [method(\"name\", ['s], concat(\"B(\", send_inside('s, \$super), \")\"))])),
    print(send('b, \"show\"), \" \", send('b, \"n\"), \" \", responds('b, \"gone\"))]"
}

@test "one request serves receivers of many kinds" {
  prints '1 2 one 1 ' core "[extend(\"string\", object(\"\", [], [method(\"v\", ['s], 's)])),
    function('show, ['o], write(send('o, \"v\"), \" \")),
    var('first, object(\"a\", [], [field(\"v\", 1)])), call('show, 'first),
    call('show, object(\"b\", [], [field(\"w\", 0), field(\"v\", 2)])),
    call('show, \"one\"), call('show, 'first)]"
}

@test "members of 'object' are every object's defaults, and the first extension stays" {
  prints '12' core "[extend(\"object\", object(\"\", [], [method(\"m\", ['s], 1)])),
    extend(\"object\", object(\"\", [], [method(\"m\", ['s], 3)])),
    print(send(object(\"a\", [], []), \"m\"), send(object(\"b\", [], [field(\"m\", 2)]), \"m\"))]"
}

@test "an overloaded operator works on numbers, and else is a request" {
  prints '3 plus2 less true no' core "[var('o, object(\"an o\", [],
      [method(\"+\", ['s, 'x], concat(\"plus\", 'x)), method(\"<\", ['s, 'x], \"less\"),
       method(\">\", ['s, 'x], false())])), var('n, 1),
    print(overloaded(\"+\", add('n, 2)), \" \", overloaded(\"+\", add('o, 2)), \" \",
      overloaded(\"<\", lt('o, 'n)), \" \", overloaded(\"<\", lt('n, 2)), \" \",
      if(overloaded(\">\", gt('o, 1)), \"yes\", \"no\"))]"
}

@test "a request that fails says why" {
  box="object(\"a box\", [], [private(field(\"secret\", 1)), field(\"empty\"), field(\"width\", 2)])"
  fails 1 "a box has no method 'widht'" core "send($box, \"widht\")"
  fails 1 "did you mean 'width'?" core "send($box, \"widht\")"
  fails 1 "'secret' of a box cannot be requested from outside" core "send($box, \"secret\")"
  fails 1 "'empty' has no value yet" core "send($box, \"empty\")"
  fails 1 "'width' takes 0 arguments, but is given 1" core "send($box, \"width\", 1)"
  fails 1 'only an object can be inherited from, not an integer' core 'object("x", [1], [])'
}

@test "a handler can tell kinds of error apart" {
  prints 'method division' core "print(try(send(1, \"m\"), 'e, error_kind()), \" \",
    try(div(1, 0), 'e, error_kind()))"
}

@test "malformed objects are the language's mistake" {
  fails 2 'a field, a writer or a method' core 'object("x", [], [1])'
  fails 2 'a field that the object does not have' core 'object("x", [], [writer("w", "f")])'
  fails 2 'no parameter for the receiver' core 'object("x", [], [method("m", [], 1)])'
  fails 2 'no operator' core 'overloaded("m", list())'
}
