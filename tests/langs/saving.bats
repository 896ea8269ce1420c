#!/usr/bin/env bats
# Files as editors save them.
load ../helpers

# each_example FILTER...: one example of each language still prints the same after the filter.
each_example() {
  local folder recorded program
  for folder in "$ROOT"/langs/*/; do
    recorded=$(find "$folder/examples" -name '*.out' | sort | head -n 1)
    cp -r "$folder/examples" copy
    for program in copy/"$(basename "$recorded" out)"*; do
      [[ $program == *.in || $program == *.out ]] && continue
      "$@" <"$folder/examples/${program#*/}" >"$program"
      touch "${program%.*}.in"
      prints "$(<"$recorded")" lw run -l "$folder" "$program" <"${program%.*}.in"
    done
    rm -r copy
  done
}

@test "line ends make no difference" {
  each_example sed 's/$/\r/'
  each_example tr '\n' '\r'
  each_example head -c -1
}

@test "nor do a byte-order mark and UTF-16" {
  each_example sed '1s/^/\xEF\xBB\xBF/'
  each_example iconv -f UTF-8 -t UTF-16
  each_example iconv -f UTF-8 -t UTF-16BE
}

@test "a guess at the encoding is told where it matters" {
  printf '// gr\xFC\xDF\nprint "hi"' >comment.grace
  prints hi sh -c 'lw run comment.grace 2>&1'
  printf '// gr\xFC\xDF\nprint "caf\xE9"' >string.grace
  prints café lw run string.grace
  fails 0 'string.grace:2:7: warning: this file is not in UTF-8' lw run string.grace
}
