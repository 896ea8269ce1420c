#!/usr/bin/env bats
load ../helpers

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  unzip -q "$BUILD/lw.vsix"
}

@test "the extension is one script that needs nothing but the editor" {
  node --check extension/extension.js
  prints ./extension.js jq -r .main extension/package.json
  [[ ! -e extension/node_modules ]]
}

@test "it knows the extensions of all languages" {
  same "$(jq -r '.contributes.languages[0].extensions[]' extension/package.json | sort)" \
    "$(awk '$1 == "extensions" { for (i = 2; i <= NF; i++) print $i }' "$ROOT"/langs/*/manifest | sort -u)"
}

@test "every template runs, and is laid out neatly" {
  for template in extension/templates/*; do
    [[ -n $(lw run --draw picture.svg "$template" <<<'3 4') || -s picture.svg ]]
    lw fmt --check "$template"
  done
}
