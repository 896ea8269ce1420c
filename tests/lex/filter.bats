#!/usr/bin/env bats
# A plugin's token filter.

load ../helpers
load lexicons

@test "a plugin's filter may add tokens and refuse a program" {
  lexicon <<<$'skip / /\ntoken name /\\w+/\ntoken stop'
  echo 'plugin stopper' >>tiny/manifest
  cc -shared -fPIC -I"$BUILD/include" -o tiny/stopper.so -x c - <<'END'
#include <lw/plugin.h>

static void filter(Unit *unit, const Source *source, Tokens *tokens) {
  uint32_t end = source->base + source->text.length;
  if (tokens->count > 2) report_error(&unit->report, tokens->items[2].span, "two are enough");
  vec_push(tokens, (Token){.kind = symbol_of("stop"), .span = {end, end}});
}

LW_PLUGIN(stopper) = {.version = LW_PLUGIN_VERSION, .filter_tokens = filter};
END
  prints "name(a) name(b) stop" tokens 'a b'
  refuses 'a b c' "program:1:5: error: two are enough"
}
