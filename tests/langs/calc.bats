#!/usr/bin/env bats
load ../helpers

calc() {
  printf '%s' "$1" >p.calc
  lw run p.calc
}

@test "precedence, and everything from left to right" {
  prints '14, 64, 1, 3.5' calc '2 + 3 * 2 ^ 2, 2^3^2, 8 - 4 - 3, 007 / 2'
}

@test "commas, line breaks and nothing at all separate values" {
  prints '10, 2.2, 2, 3, 7, 1' calc $' 10 22/10,\n\n2(3) 8 -1\n,1\n'
  prints '' calc ''
}

@test "doubles print as in JavaScript" {
  prints 'Infinity, -Infinity, NaN, 1, 0, 1e+21, 0.000001' calc '1/0, (0-1)/0, 0/0, 0^0, 0*(0-1), 10^21, 1/10^6'
}

@test "what the calculator does not have is refused" {
  fails 1 'p.calc:1:3: error: there is no minus sign' calc '2*-3'
  fails 1 'p.calc:1:2: error' calc '1e3'
  fails 1 'p.calc:1:1: error' calc '.5'
  fails 1 "expected a number or '(', but found the end of the line" calc $'1 +\n2'
}
