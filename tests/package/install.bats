#!/usr/bin/env bats
# make install and make uninstall, of the build under test.

load ../helpers
load installed

# Never builds: other tests are using the programs.
make_here() {
  MAKEFLAGS='' make -s -C "$ROOT" --old-file all BUILD="$BUILD" "$@"
}

setup_file() {
  make_here install DESTDIR="$BATS_FILE_TMPDIR/staged" PREFIX=/opt/lw
  export MOVED="$BATS_FILE_TMPDIR/moved here"
  mv "$BATS_FILE_TMPDIR/staged/opt/lw" "$MOVED"
}

@test "an installation that was moved runs every language" {
  runs_every_language "$MOVED"
  run -0 find "$MOVED" -type l -o ! -perm -444
  same "$output" ''
}

@test "a link to the driver finds the stages and the languages" {
  ln -s "$MOVED/bin/lw" lw
  echo '6 * 7' >a.calc
  PATH=/usr/bin:/bin prints 42 ./lw run a.calc
}

@test "pkg-config finds the plugin header" {
  builds_a_plugin "$MOVED"
  prints "$(lw --version | cut -d ' ' -f 2)" pkg-config --modversion --with-path "$MOVED/share/pkgconfig" lw
}

@test "every program has a manual page without faults, with all its options" {
  for program in "$MOVED"/bin/*; do
    groff -man -ww -Tascii -P-cbou -rLL=200n "$MOVED/share/man/man1/${program##*/}.1" >page 2>faults
    same "$(cat faults)" ''
    [[ ${program##*/} == lw-* ]] || continue
    for option in $("$program" --help | grep -oE -- '--[a-z-]+'); do contains "$(<page)" "$option"; done
  done
}

@test "uninstall leaves only the user's own files, and a new install drops the old one's" {
  cp -r "$MOVED" prefix
  mkdir prefix/lib/lw/langs/mine
  touch prefix/lib/lw/langs/mine/manifest prefix/bin/other prefix/bin/lw-old
  echo bin/lw-old >>prefix/lib/lw/installed-files
  make_here install PREFIX="$PWD/prefix"
  [[ ! -e prefix/bin/lw-old ]]
  make_here uninstall PREFIX="$PWD/prefix"
  same "$(find prefix -type f | sort)" $'prefix/bin/other\nprefix/lib/lw/langs/mine/manifest'
  [[ ! -e prefix/include/lw ]]
  fails 2 'lw is not installed in' make_here uninstall PREFIX="$PWD/prefix"
}
