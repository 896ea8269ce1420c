#!/usr/bin/env bats
# Completion, typed into the real shells.

load ../helpers

# Pairs of what is typed before the tab, and the line after it.
rows=(
  'lw che' 'lw check'
  'lw da' 'lw dap'
  'lw run --max-s' 'lw run --max-steps'
  'lw run -l marg' 'lw run -l margs'
  'lw run --language=marg' 'lw run --language=margs'
  'lw run --store pri' 'lw run --store prime\ numbers.pl0'
  'lw repl marg' 'lw repl margs'
  'lw test --format ju' 'lw test --format junit'
  'lw test --cases ca' 'lw test --cases cases'
  'lw run --seed pri' 'lw run --seed pri'
  'lw-show -f sv' 'lw-show -f svg'
  'lw-lex --lis' 'lw-lex --list'
)

completes_in() {
  local typed=() expected=() i
  for ((i = 0; i < ${#rows[@]}; i += 2)); do typed+=("${rows[i]}") expected+=("${rows[i + 1]}"); done
  touch 'prime numbers.pl0' cart.calc
  mkdir cases
  timeout 60 /usr/bin/python3 "$BATS_TEST_DIRNAME/complete.py" "$1" "$ROOT/share/completion" \
    "${typed[@]}" >completed
  same "$(sed 's|[/=]$||' completed)" "$(printf '%s\n' "${expected[@]}")"
}

@test "bash completes commands, options, languages, formats and files" {
  completes_in bash
}

@test "so does zsh" {
  completes_in zsh
}
