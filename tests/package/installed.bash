# shellcheck shell=bash
# What must hold of an installation, however it was made.

# runs_every_language PREFIX: each language's first example passes, from a copy outside the tree.
runs_every_language() {
  local folder name examples
  for folder in "$ROOT"/langs/*/; do
    name=$(basename "$folder")
    cp -r "$1/lib/lw/langs/$name/examples" "$name-examples"
    examples=("$name-examples"/*.out)
    contains "$(PATH=/usr/bin:/bin "$1/bin/lw" test -l "$name" "${examples[0]%.out}".*)" \
      '1 passed, 0 failed'
  done
}

# builds_a_plugin PREFIX
builds_a_plugin() {
  local flags
  cp -r "$1/share/lw/examples/rpn" .
  flags=$(PKG_CONFIG_PATH="$1/share/pkgconfig" pkg-config --cflags lw)
  xargs cc -Werror -shared -fPIC -o rpn/rpn.so rpn/rpn.c <<<"$flags"
  prints 49 "$1/bin/lw" run -l ./rpn rpn/examples/square.rpn
}
