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
  known=$(jq -c '.contributes.languages[0].extensions' extension/package.json)
  for extension in $(lw langs | grep -oE ' \.\w+'); do contains "$known" "\"$extension\""; done
}

@test "every template runs, and is laid out neatly" {
  for template in extension/templates/*; do
    lw run "$template" <<<'3 4'
    lw fmt --check "$template"
  done
}
