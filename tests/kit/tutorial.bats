#!/usr/bin/env bats

load ../helpers

@test "every step of the tutorial does what the page shows" {
  prints "18 changes, 6 sessions" python3 "$BATS_TEST_DIRNAME/tutorial.py" "$ROOT/share/doc/tutorial.md"
}
