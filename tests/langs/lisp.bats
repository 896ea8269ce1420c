#!/usr/bin/env bats

load ../helpers

lisp() {
  printf '%s\n' "$1" >program.lisp
  lw run program.lisp "${@:2}" </dev/null
}

@test "the examples print what is beside them" {
  for example in "$ROOT"/langs/lisp/examples/*.lisp; do
    prints "$(<"${example%.lisp}.out")" lw run "$example"
  done
}

@test "the values of a let are computed outside it" {
  prints "2 1" lisp '(define x 1) (define y 2) (let ((x y) (y x)) (print x " " y))'
  prints 3 lisp '(let ((+ (+ 1 2))) (print +))'
  fails 1 "1:16: error: the variable 'a' is not declared" lisp '(let ((a 1) (b a)) b)'
}

@test "only #f is false, and 'or' computes each operand once" {
  prints "yes 0 false" lisp '(print (if 0 "yes" "no") " " (or #f 0) " " (and 1 #f 2))'
  prints 1 lisp '(define value 0) (print (or (begin (set! value (+ value 1)) value) value))'
  prints b lisp '(print (cond ((< 2 1) "a") ((< 1 2) "b") (else "c")))'
}

@test "primitives are values, and can be hidden" {
  prints 1 lisp '(define (apply f x) (f x)) (print (apply car (list 1 2)))'
  prints mine lisp '(define (car x) "mine") (print (car 1))'
}

@test "a last call takes no space" {
  skip_if_slow_build
  prints 0 lisp '(define (down n) (if (= n 0) n (down (- n 1)))) (print (down 3000000))' --max-memory 8
}

@test "mistakes are reported where they stand" {
  fails 1 "1:8: error: car needs a pair, not 5" lisp '(print (car 5))'
  fails 1 "1:1: error: 'cons' cannot take this number of arguments" lisp '(cons 1)'
  fails 1 "1:7: error: 'else' must be the last clause" lisp '(cond (else 1) (#t 2))'
  fails 1 "this Lisp has no quotation" lisp "(car '(1))"
}
