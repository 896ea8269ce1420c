#!/usr/bin/env bats
# The protocol's edges. tests/clients/neovim.bats tries the features from an editor.
load ../helpers

# serve MESSAGE...: the answers, one a line.
serve() {
  local message LC_ALL=C
  for message; do printf 'Content-Length: %d\r\n\r\n%s' "${#message}" "$message"; done >input
  lw lsp <input >output
  echo $? >status
  sed 's/Content-Length: [0-9]*\r$//' output | jq -c .
}
START='{"id":0,"method":"initialize","params":{}}'

# opening URI TEXT [LANGUAGE]
opening() {
  jq -nc '{method: "textDocument/didOpen", params: {textDocument:
    {uri: $ARGS.positional[0], text: $ARGS.positional[1], languageId: $ARGS.positional[2]}}}' --args "$@"
}

@test "requests before the greeting, unknown ones and bad JSON get errors, and the server goes on" {
  same "$(serve '{"id":1,"method":"shutdown"}' "$START" '{"id":2,"method":"nothing"}' '{' '[]' \
    '{"id":3,"method":"textDocument/hover"}' '{"id":4,"method":"shutdown"}' '{"method":"exit"}' |
    jq -r .error.code | xargs)" '-32002 null -32601 -32700 -32600 -32602 null'
  prints 0 cat status
}

@test "input that is not of the protocol is refused" {
  fails 2 'no Content-Length' lw lsp <<<'hello'
  printf 'Content-Length: 200000000\r\n\r\n{}' | fails 2 'cut off' lw lsp
}

@test "positions count UTF-16 code units, whatever the line ends" {
  same "$(serve "$START" "$(opening file:///a.margs $'var a;\r\n/*😀é*/ a = b;')" |
    jq -c '.params.diagnostics[0].range // empty')" \
    '{"start":{"line":1,"character":12},"end":{"line":1,"character":13}}'
}

@test "the editor's name for the language stands in for an extension" {
  contains "$(serve "$START" "$(opening untitled:1 '1 +' calc)")" '"severity":1'
  contains "$(serve "$START" "$(opening untitled:1 '1 +' other)")" 'window/showMessage'
}

@test "a mistake in the language's own files is shown" {
  mkdir broken
  printf 'name broken\nextensions .broken\n' >broken/manifest
  echo 'tokn x' >broken/lexicon
  contains "$(LW_PATH=$PWD serve "$START" "$(opening file:///a.broken x)")" 'broken/lexicon:1:1: '
}

@test "in every language the examples are clean, and a name can be renamed" {
  python3 "$ROOT/tests/show/lsp_examples.py" "$ROOT/langs"
}
