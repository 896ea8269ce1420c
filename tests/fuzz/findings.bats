#!/usr/bin/env bats
# What the fuzz targets found, each cut down to its cause.
load ../helpers

@test "a token whose pattern looks behind is printed back" {
  echo 'show (list [a] [b])' >p.logo
  prints 'show (list [a] [b])' lw show --format source p.logo
}

@test "a word that is a keyword in another state is printed back" {
  echo 'show [to the End]' >p.logo
  prints 'show [to the End]' lw show --format source p.logo
}
