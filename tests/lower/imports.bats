#!/usr/bin/env bats

load ../helpers
load toy

importing() {
  scopes <<<'Import(path) imports path as Program(items) => items'
  mkdir lib
}

@test "imports nest, and each file comes once, by whatever path" {
  importing
  echo 'import "b" a import "../program"' >lib/a
  echo 'b import "a"' >lib/b
  ln -s lib/b link
  prints "Program([b, a, main])" lowered 'import "lib/a" import "link" import "lib/../lib/b" main'
}

@test "a file beside the importer comes before one in the working directory" {
  importing
  echo 'import "b" import "c"' >lib/a
  echo beside >lib/b
  echo here | tee b >c
  prints "Program([beside, here])" lowered 'import "lib/a"'
}

@test "missing files and folders are all reported, and a mistake names the imported file" {
  importing
  prints "program:1:8: error: cannot import 'none': there is no such file
program:1:22: error: cannot import 'lib': there is no such file" messages 'import "none" import "lib"'
  echo 'a }' >lib/a
  fails 1 "lib/a:1:3: error:" stream 'import "lib/a"'
}

@test "--imports confines them to a folder, symbolic links included" {
  importing
  mkdir library
  echo inside >lib/a
  echo outside >library/b
  ln -s ../library/b lib/link
  prints "Program([inside])" lowered 'import "a"' --imports lib
  for path in library/b lib/link ../library/b "$PWD/library/b"; do
    fails 1 "there is no such file in lib" stream "import \"$path\"" --imports lib
  done
}
