#!/usr/bin/env bats
load ../helpers
load show

@test "tokens are a table, with values where they differ from the text" {
  grammar </dev/null
  printf 'x = "é\\n"\n  0x1f' >program
  prints "line:col  kind     text   value
1:1       name     x
1:3       '='      =
1:5       string   \"é\\n\"  é\\n
2:3       integer  0x1f   31" lw show --tokens -l ./tiny program
}

@test "a tree is an outline" {
  echo '1 + 2, 3' >a.calc
  prints 'Program
└─ [...]
   └─ [...]
      ├─ Add
      │  ├─ float 1
      │  └─ float 2
      └─ float 3' lw show a.calc
}

@test "control characters do not reach the terminal" {
  tree calc 'node("A\u001b"; [leaf("string"; "\u001b[2J\n")])' >stream
  prints 'A\x1B
└─ string "\x1B[2J\n"' lw-show stream
}

@test "text stays text in DOT and SVG" {
  tree calc 'node("A"; [leaf("string"; "</text>&\\\uffff")])' >stream
  contains "$(lw-show --format dot stream)" 'n1 [label="string\n\"</text>&amp;'
  contains "$(lw-show --format dot stream)" 'n0 -> n1;'
  lw-show --format svg stream >tree.svg
  prints $'"</text>&\\\uFFFD"' xmllint --xpath 'string((//*[name()="text"])[3])' tree.svg
}

@test "boxes never overlap, and parents are centred" {
  python3 "$ROOT/tests/property/tidy_trees.py"
}

@test "the core is written as terms, broken to fit" {
  tree calc '[node("var"; [name("t") + {mark: 7}, leaf("float"; "1e9")]),
    node("while"; [node("true"; []), [range(3) | node("print";
      [leaf("string"; "a rather long \"line\"\n"), name("f") + {mark: 1}])]])]' core >stream
  prints "[var(\$t_7, float\"1e9\"),
 while(true(),
   [print(\"a rather long \\\"line\\\"\\n\", @apart('f)),
    print(\"a rather long \\\"line\\\"\\n\", @apart('f)),
    print(\"a rather long \\\"line\\\"\\n\", @apart('f))])]" lw-show --format source stream
}

@test "every view of a very deep tree has linear size" {
  skip_if_slow_build
  python3 -c 'print("var a;" + "{" * 20000 + "a = 1;" + "}" * 20000)' >deep.margs
  lw-lex deep.margs | lw-parse >stream
  for format in tree source dot svg json; do
    lw-show --format $format stream >view
    (($(wc -c <view) < 20000 * 600))
  done
  lw fmt deep.margs >view
  (($(wc -c <view) < 20000 * 200))
}

@test "a format that does not exist, or not for this stream, is refused" {
  echo 1 >a.calc
  fails 2 "there is no format 'pdf'" lw show --format pdf a.calc
  fails 2 'a tokens stream cannot be shown as svg' lw show --tokens --format svg a.calc
  fails 2 'cannot read missing' lw-show missing
}
