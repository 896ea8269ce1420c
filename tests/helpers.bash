# shellcheck shell=bash
# Loaded by every test file. Each test runs in an empty folder of its own, with the build on PATH.

bats_require_minimum_version 1.5.0

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
BUILD=${LW_BUILD:-$ROOT/build}
export ROOT BUILD PATH="$BUILD/bin:$PATH"
unset LW_PATH NO_COLOR
# Only against hangs: a sanitized build on a busy machine takes minutes for some tests.
: "${BATS_TEST_TIMEOUT:=600}"

setup() {
  cd "$BATS_TEST_TMPDIR" || return
}

# same ACTUAL EXPECTED
same() {
  [[ $1 == "$2" ]] && return
  diff -u --label expected --label actual <(printf '%s\n' "$2") <(printf '%s\n' "$1") >&2
  return 1
}

# contains TEXT PART
contains() {
  [[ $1 == *"$2"* ]] && return
  printf 'expected to find: %s\nin: %s\n' "$2" "$1" >&2
  return 1
}

# lacks TEXT PART
lacks() {
  [[ $1 != *"$2"* ]] && return
  printf 'expected not to find: %s\nin: %s\n' "$2" "$1" >&2
  return 1
}

# prints EXPECTED COMMAND...: the command succeeds with exactly this standard output.
prints() {
  local actual
  actual=$("${@:2}") || return
  same "$actual" "$1"
}

# fails STATUS MESSAGE COMMAND...: the command exits so, with MESSAGE in its standard error.
fails() {
  local said status=0
  said=$("${@:3}" 2>&1 >/dev/null) || status=$?
  contains "$said" "$2" && same "exit $status" "exit $1"
}

# For a test whose size is the point: it would take minutes with sanitizers or a stressed collector.
skip_if_slow_build() {
  [[ -z ${LW_SANITIZED:-}${LW_GC_STRESS:-} ]] || skip "too large for this build"
}
