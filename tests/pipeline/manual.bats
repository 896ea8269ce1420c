#!/usr/bin/env bats
load ../helpers

# The anchors that the headings of a page have.
anchors() { sed -n 's/^#\+ //p' "$1" | tr '[:upper:] ' '[:lower:]-' | tr -cd '[:alnum:]\n-'; }

@test "every link in the manual leads somewhere" {
  links=0
  for page in "$ROOT"/README.md "$ROOT"/share/doc/*.md "$ROOT"/langs/*/README.md; do
    while IFS='#' read -r file anchor; do
      target=${file:+${page%/*}/$file}
      echo "$page: $file#$anchor"
      [[ -e ${target:=$page} ]]
      [[ -z $anchor ]] || anchors "$target" | grep -qx -- "$anchor"
      links=$((links + 1))
    done < <(grep -oP '\]\(\K(?!https?:)[\w./#-]+(?=\))' "$page")
  done
  ((links > 100))
}
