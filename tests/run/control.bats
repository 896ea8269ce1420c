#!/usr/bin/env bats
load ../helpers
load core

@test "closures share the variables of their own activation" {
  prints '1 2 1' core "
    [function('counter, [], [var('n, 0), lambda([], [set('n, add('n, 1)), 'n])]),
     var('a, call('counter)), var('b, call('counter)),
     print(call('a), \" \", call('a), \" \", call('b))]"
}

@test "each round of a loop has a scope of its own" {
  prints '12' core "
    [var('all, list()), var('i, 0),
     repeat(2, scope([set('i, add('i, 1)), var('own, 'i), append('all, lambda([], 'own))])),
     print(call(item('all, 0)), call(item('all, 1)))]"
  fails 1 "'x' has no value yet" core "
    [var('first, true()),
     repeat(2, scope([var('x), if('first, set('x, 1)), print('x), set('first, false())]))]"
}

@test "operands are evaluated from left to right" {
  prints 11 core "[var('x, 1), print(add('x, [set('x, 10), 'x]))]"
}

@test "and and or stop early" {
  prints '[false, true, true]' core \
    'print(list(and(false(), fail("no")), or(true(), fail("no")), not(or(false(), false()))))'
}

@test "an exit leaves its block, also from inside a function" {
  prints '1 2' core "
    [function('apply, ['f], [call('f), 0]),
     print(block('out, [exit('out, 1), 0]), \" \",
           block('out, call('apply, lambda([], exit('out, 2)))))]"
  fails 1 'has already ended' core "call(block('out, lambda([], exit('out))))"
}

@test "try catches what is thrown and what fails" {
  prints '[7, "division by zero"]' core "print(list(try(throw(7), 'e, 'e), try(div(1, 0), 'e, 'e)))"
  fails 1 'error: [1, 2]' core "throw(list(1, 2))"
}

@test "an exit from a try leaves no handler behind" {
  fails 1 'later' core "[block('out, try(exit('out), 'e, return())), fail(\"later\")]"
}

@test "cleanups run however their body is left" {
  prints 'a1b2c3' core "
    [function('f, [], finally(return(2), write(\"b\"))),
     write(finally(1, write(\"a\"))), write(call('f)),
     write(try(finally(throw(3), write(\"c\")), 'e, 'e))]"
}

@test "recursion goes deep, and endless recursion ends" {
  skip_if_slow_build
  prints 1000000 core "
    [function('f, ['n], if(eq('n, 0), 0, add(1, call('f, sub('n, 1))))), print(call('f, 1000000))]"
  fails 1 "in 'f', called here" core "[function('f, [], add(1, call('f))), call('f)]"
}

@test "tail calls take no stack" {
  prints 'done' core "
    [function('f, ['n], if(eq('n, 0), \"done\", tail_call('f, sub('n, 1)))),
     print(call('f, 3000000))]" --max-memory 4
}

@test "a tree that is not core is the language's mistake" {
  fails 2 "did you mean 'print'" core 'prnit(1)'
  fails 2 'with 1 operands where it takes 2' core 'add(1)'
  fails 2 'where the core needs a name' core 'set(1, 2)'
}
