#!/usr/bin/env bats
load ../helpers

@test "every example prints what is recorded beside it" {
  count=0
  for recorded in "$ROOT"/langs/*/examples/*.out; do
    stem=${recorded%.out} input=/dev/null
    [[ -f $stem.in ]] && input=$stem.in
    for program in "$stem".*; do
      [[ $program == *.in || $program == *.out ]] && continue
      prints "$(cat "$recorded")" lw run -l "${recorded%/examples/*}" "$program" <"$input"
      count=$((count + 1))
    done
  done
  ((count >= 10))
}

@test "every language has a reference page and examples" {
  for folder in "$ROOT"/langs/*/; do
    [[ -s $folder/README.md ]]
    compgen -G "$folder/examples/*.out"
  done
}
