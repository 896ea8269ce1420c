#!/usr/bin/env bats
# Takes every installed language through the debugger, the tracer and the REPL.
#
# Each has a program in programs/ that sets a variable to 5 in line 5, calls a routine `double`
# (whose body is line 2) in line 6, and prints the two added up in line 7.
load ../helpers

# language | variable | an expression that is 6 | output | output once the variable is set to 1 in line 6
TABLE='
calc         | -  | 5 + 1    | 5, 10, 15 | -
goto         | x1 | x1 + 1   | x0: 15    | x0: 11
grace        | x  | x + 1    | 15        | 3
lisp         | x  | (+ x 1)  | 15        | 3
logo         | x  | :x + 1   | 15        | 3
loop         | x  | x + 1    | r: 15     | r: 3
loop-classic | x1 | x1 + 1   | x0: 15    | x0: 7
margs        | x  | x + 1    | 15        | 3
naylang      | x  | x + 1    | 15        | 3
oz           | X  | X + 1    | 15        | 3
pl0          | x  | x + 1    | 15        | 3
'

# debug COMMAND...
debug() { printf '%s\n' "$@" | lw debug -l "$language" --input /dev/null "$program" 2>&1; }

# stops_at LINE COMMAND...: where the commands lead from the breakpoint in line 6.
stops_at() {
  same "$(debug 'break 6' run "${@:2}" | tail -n 1 | cut -d '|' -f 1 | xargs)" "$1"
}

check_debugger() {
  stops_at 6
  stops_at 7 delete 'until 7'
  stops_at 6 step reverse-step
  stops_at 6 delete continue 'break 6' reverse-continue
  contains "$(debug 'break 6' run "print $expression")" "$expression = 6"
  same "$(debug run reverse-continue continue | grep -cxF "$result")" 1
  if grep -qi double "$program"; then
    stops_at 2 'break double' continue
    stops_at 2 step
    stops_at 7 next
    stops_at 7 step finish
    contains "$(debug 'break 2' run backtrace)" '#1  the main program at'
  fi
  [[ $variable == - ]] && return
  contains "$(debug 'break 6' run env)" "$variable = 5"
  contains "$(debug 'break 6' run "set $variable = 1" delete continue)" $'\n'"$changed"$'\n'
  contains "$(debug 'break 5' run "watch $variable" continue)" "$variable = 5"
}

check_trace() {
  trace=$(lw run -l "$language" --trace "$program" </dev/null | lw-show)
  contains "$trace" "$program:6 "
  contains "$trace" "> $result"
  contains "$trace" $'\nfinished'
}

check_repl() {
  same "$(lw repl --input /dev/null "$language" < <(printf '%s\n' ":load $program" '' "$expression") 2>&1 | tail -n 1)" 6
}

@test "every installed language can be debugged, traced and tried out" {
  cp "$BATS_TEST_DIRNAME"/programs/* .
  for folder in "$ROOT"/langs/*/; do
    language=$(basename "$folder")
    echo "language: $language"
    program=$(echo "$language".*)
    IFS='|' read -r _ variable expression result changed \
      < <(grep "^$language " <<<"$TABLE" | sed -E 's/ *\| */|/g')
    check_debugger </dev/null
    check_trace
    check_repl
  done
}
