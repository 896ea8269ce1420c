#!/usr/bin/env bats
load ../helpers

@test "a trace as text" {
  printf 'function show(n) {\n  OUTPUT n;\n}\nvar x = 2;\nshow(x + 1);\n' >p.margs
  prints '1      p.margs:4  var x = 2;
         x = 2
2      p.margs:5  show(x + 1);
         call show
         n = 3
3      p.margs:2  OUTPUT n;
         > 3
4      p.margs:3  }  [return]
         return from show
finished' sh -c 'lw run --trace p.margs | lw-show'
}

@test "a step's record has only what changed, however much state there is" {
  {
    for name in {a..z}; do echo "var $name = 1;"; done
    echo 'function deep(n) { if (n > 0) deep(n - 1); } deep(300);'
  } >p.margs
  prints '[1,1]' sh -c 'lw run --trace p.margs | lw-show --format json |
    jq -c "[([.records[].set | length] | max), ([.records[].push | length] | max)]"'
}

@test "compound values are objects that keep their sharing" {
  echo '(define a (cons 1 2)) (define b (cons a a))' >p.lisp
  prints '[1,1]' sh -c 'lw run --trace p.lisp | lw-show --format json |
    jq -c "[.records[].set[]? | select(.object == 2) | .ref]"'
}

@test "a failed run is traced up to its error, and the pipeline fails" {
  printf 'OUTPUT 1;\nOUTPUT 1 / 0;\n' >p.margs
  run -1 --separate-stderr sh -c 'lw run --trace p.margs | lw-show'
  contains "$output" '> 1'
  same "${lines[-1]}" 'error: division by zero'
  echo 'while (true) ;' >p.margs
  run -3 --separate-stderr sh -c 'lw run --trace --max-steps 3 p.margs | lw-show'
  same "${#lines[@]} ${lines[-1]}" '4 limit: the limit of 3 steps was reached'
}

@test "an endless trace ends cleanly with its reader" {
  echo 'while (true) ;' >p.margs
  prints '1      p.margs:1  while (true) ;  [test]' sh -c '{ lw run --trace p.margs | lw-show | head -n 1; } 2>&1'
}

@test "a trace survives JSON, and Python reads it" {
  program=$ROOT/langs/loop/examples/gcd.lw
  lw run --trace "$program" 12 18 >trace
  prints "$(lw-show <trace)" sh -c 'lw-show --format json <trace | jq . | lw-show'
  prints "{'end': True}" /usr/bin/python3 -c 'import msgpack; print(list(msgpack.Unpacker(open("trace", "rb")))[-1])'
}
