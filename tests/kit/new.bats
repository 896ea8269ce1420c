#!/usr/bin/env bats
# lw new: the folder that it makes, and what it refuses.

load ../helpers

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  export LW_PATH=$PWD:$PWD/other
}

@test "lw new makes the five files, an example and its output" {
  lw new tiny
  same "$(find tiny -type f | LC_ALL=C sort | xargs)" \
    "tiny/examples/hello.out tiny/examples/hello.tiny tiny/grammar tiny/lexicon tiny/manifest tiny/rules tiny/scopes"
}

@test "the new language is known by its name and its extension" {
  lw new --extension .TY my-lang
  same "$(lw langs | grep ^my-lang | xargs)" "my-lang .ty My language my-lang"
  lw-lex my-lang/examples/hello.ty >tokens
}

@test "a folder that exists is left alone" {
  mkdir tiny
  echo mine >tiny/rules
  fails 2 "tiny exists already" lw new tiny
  same "$(cat tiny/*)" mine
}

@test "a name or an extension that another language has is refused" {
  mkdir other
  (cd other && lw new first --extension one)
  fails 2 "there is a language 'first' already" lw new first
  fails 2 "the language 'first' has the extension .one already" lw new ONE
  prints other ls
}

@test "wrong usage makes nothing" {
  fails 2 "needs a NAME" lw new
  fails 2 "takes one NAME" lw new a b
  fails 2 "cannot be called 'a/b'" lw new a/b
  fails 2 "cannot be called 'my lang'" lw new 'my lang'
  fails 2 "'.a b' cannot be an extension" lw new a --extension 'a b'
  fails 2 "the extension .out is for the files of tests" lw new out
  fails 2 "--extension needs an argument" lw new a --extension
  fails 2 "there is no option --force" lw new a --force
  prints "" ls
}
