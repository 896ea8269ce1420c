#!/usr/bin/env bats
load ../helpers

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  printf 'def next\n in: x\n out: y\n y := succ(x)\nenddef\nin: n\nout: r\nloop n do\n r := next(r)\nenddo\n' >p.txt
  ASKS=$'Please type in values for global input variables:\nn: '
}

# frame LINE MACRO ROLE:NAME:VALUE...
frame() {
  local bindings=() role name value binding
  for binding in "${@:3}"; do
    IFS=: read -r role name value <<<"$binding"
    bindings+=("{\"VarType\":\"$role\",\"Ident\":\"$name\",\"Val\":$value}")
  done
  (IFS=, && echo "{\"file\":\"$(pwd -P)/p.txt\",\"line\":$1,\"macro\":\"$2\",\"bindings\":[${bindings[*]}]}")
}

@test "it prompts on standard output, for a file of any extension" {
  prints "${ASKS}r: 3" lwre p.txt <<<3
  fails 1 'no more input' lwre p.txt </dev/null
  fails 1 'cannot read nowhere' lwre nowhere
}

@test "a copy and a link work in another folder" {
  cp "$BUILD/bin/lwre" copy
  ln -s "$BUILD/bin/lwre" link
  prints "${ASKS}r: 2" ./copy p.txt <<<2
  prints "${ASKS}r: 2" ./link p.txt <<<2
}

@test "a debugging session, piped in at once" {
  prints "No Statement in line 5.
Program is not stopped.
1 9 0# Breakpoint 0 set.
${ASKS}0 9 0 [$(frame 9 root input:n:1 output:r:0)]# Breakpoint 0 reached.
2 4 -1 [$(frame 4 next input:x:0 output:y:0),$(frame 9 root input:n:1 output:r:0)]# Stepped.
Invalid variable name: r
2 8 -1 [$(frame 8 root input:n:1 output:r:42)]# Stepped.
2 10 -1 [$(frame 10 root input:n:1 output:r:42)]# Stepped.
r: 42" lwre -d p.txt < <(printf '%s\n' 'setbreakpoint 5 p.txt' resume 'setbreakpoint 9 p.txt' run 1 stepinto \
    'setvariable next r 1' 'setvariable next x 41' 'clearbreakpointid 0' stepout stepover resume)
}

@test "with -port, commands use the socket, and a running program takes a breakpoint" {
  run -0 python3 "$BATS_TEST_DIRNAME/lwre_client.py" p.txt
  same "${lines[0]}" '1 4 0# Breakpoint 0 set.'
  contains "${lines[1]}" '# Breakpoint 0 reached.'
  same "${lines[2]}" "${ASKS%$'\n'*}"
}
