#!/usr/bin/env bats
# What can be seen of lw-show's page without a browser; make test-web looks at the rest.
load ../helpers

# The JSON that follows the viewer in page.html.
data() {
  sed -n '/id="trace"/,$p' page.html | sed '1s/^[^{]*//; $s/<\/script>$//' | jq -c "$1"
}

@test "the page holds the viewer, the coloured source and the records" {
  echo 'OUTPUT 7; // seven' >a.margs
  lw run --trace a.margs | lw-show --format html >page.html
  prints '<!doctype html>' head -n 1 page.html
  prints '[[1,7,"keyword"],[8,9,"number"],[9,10,"punctuation"],[11,19,"comment"]]' \
    data '.sources[0].styles'
  prints '["7\n","finished"]' data '.records[-1] | [.output, .outcome]'
}

@test "a run that fails gives a whole page, and its status" {
  echo 'OUTPUT 1 / 0;' >a.margs
  fails 1 '' sh -c 'lw run --trace a.margs | lw-show --format html >page.html'
  prints '"error"' data '.records[-1].outcome'
}

@test "a program cannot end the page's script" {
  echo '(print "</script><!--")' >a.lisp
  lw run --trace a.lisp | lw-show --format html >page.html
  prints 2 grep -c '</script>' page.html
  prints '"</script><!--\n"' data '.records[-1].output'
}

@test "an endless program gives a page of bounded size" {
  skip_if_slow_build
  printf '(define (again) (print "%s") (again))\n(again)\n' "$(printf 'x%.0s' {1..9999})" >a.lisp
  fails 3 'the page holds only the first 100 MB' \
    sh -c 'lw run --trace a.lisp | lw-show --format html >page.html'
  prints ']}</script>' tail -c 12 page.html
}
