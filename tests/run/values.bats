#!/usr/bin/env bats
load ../helpers
load core

@test "integers overflow into big ones and come back" {
  prints '4611686018427387904 -4611686018427387905 4611686018427387903 true' core "
    [var('top, 4611686018427387903),
     print(add('top, 1), \" \", sub(neg('top), 2), \" \", sub(add('top, 1), 1), \" \",
           eq(sub(add('top, 1), 1), 'top))]"
  prints 21267647932558653957237540927630737409 core "print(mul(4611686018427387903, 4611686018427387903))"
  prints 4611686018427387904 core "print(div(neg(4611686018427387904), neg(1)))"
}

@test "div and mod round down, quotient and remainder toward zero" {
  prints '[-4, 1, -4, -1, -3, -1, -2, 1]' core "print(list(
    div(neg(7), 2), mod(neg(7), 2), div(7, neg(2)), mod(7, neg(2)), quotient(neg(7), 2),
    remainder(neg(7), 2), div(neg(7), 4), mod(neg(7), 4)))"
  prints '[-33333333333333333334, 2]' core \
    "print(list(div(neg(100000000000000000000), 3), mod(neg(100000000000000000000), 3)))"
  fails 1 'division by zero' core "mod(1, 0)"
}

@test "floats of every magnitude print as in JavaScript" {
  prints '[0.30000000000000004, 1e+21, 1e-7, 1e+300, 5e-324, Infinity, NaN, 0]' core "print(list(
    add(0.1, 0.2), pow(10.0, 21), div(1, 10000000.0), pow(10.0, 300), pow(2.0, neg(1074)),
    div(1.0, 0), div(0.0, 0), neg(0.0)))"
}

@test "big integers round to the nearest float and compare exactly" {
  prints '[18446744073709556000, false, true]' core "print(list(
    to_float(18446744073709553665), eq(9007199254740993, 9007199254740992.0),
    gt(9007199254740993, 9007199254740992.0)))"
}

@test "no comparison holds for NaN" {
  prints '[false, false, false, true]' core \
    "[var('n, div(0.0, 0)), print(list(lt('n, 1), ge('n, 1), eq('n, 'n), ne('n, 'n)))]"
}

@test "strings have characters, and lists items" {
  prints '3 é él true' core \
    'print(length("éla"), " ", item("éla", 0), " ", slice("éla", 0, 2), " ", lt("a", "b"))'
  prints '[9, "x"] 3' core "[var('l, list(1, \"x\")), append('l, 3), set_item('l, 0, 9),
    var('last, pop('l)), print('l, \" \", 'last)]"
  fails 1 'the index 2 is not between 0 and 1' core 'item(list(1, 2), 2)'
}

@test "a list that holds itself can be printed" {
  prints '[1, [...]]' core "[var('l, list(1)), append('l, 'l), print('l)]"
}

@test "operands of the wrong type are named" {
  fails 1 'cannot add an integer and a string' core 'add(1, "a")'
  fails 1 'a condition must be true or false, not an integer' core 'if(1, 2)'
  fails 1 'cannot call an integer' core 'call(1)'
}

@test "the seed decides the random numbers" {
  program='print(random(1000000), " ", random(1000000))'
  prints "$(core "$program" --seed 7)" core "$program" --seed 7
  lacks "$(core "$program" --seed 8)" "$(core "$program" --seed 7)"
}

@test "the collector keeps what is reachable" {
  prints '200 20100' core "
    [var('chain, nil()), var('i, 0),
     repeat(200, [set('i, add('i, 1)), set('chain, list('i, 'chain)), repeat(500, concat('i))]),
     var('sum, 0),
     while(ne('chain, nil()), [set('sum, add('sum, item('chain, 0))), set('chain, item('chain, 1))]),
     print('i, \" \", 'sum)]"
}
