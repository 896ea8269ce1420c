#!/usr/bin/env bats
# Installs from a fresh clone and from the Debian package, with the sources gone before either runs.

load ../helpers
load ../package/installed

# The files that a clone would have once the changes at hand are committed.
copy_sources() {
  if [[ -e $ROOT/.git ]]; then
    git -C "$ROOT" ls-files -z --cached --others --exclude-standard |
      tar -C "$ROOT" --null --ignore-failed-read -T - -c
  else
    tar -C "$ROOT" --exclude ./build --exclude node_modules -c .
  fi | tar -x -C "$1"
}

setup_file() {
  cd "$BATS_FILE_TMPDIR" || return
  mkdir clone
  copy_sources clone
  env -u BUILD -u MAKEFLAGS make -s -j "$(nproc)" -C clone install PREFIX="$PWD/prefix"
  env -u BUILD -u MAKEFLAGS make -s -C clone deb
  mv clone/build/lw_*.deb lw.deb
  rm -rf clone
}

# dpkg, on a system of its own in ./root. That has no other packages, so it cannot check Depends.
private_dpkg() {
  mkdir -p root/var/lib/dpkg/{info,updates}
  touch root/var/lib/dpkg/status
  PATH=$PATH:/usr/sbin:/sbin dpkg --root "$PWD/root" --log /dev/null --path-include '*' \
    --force-not-root --force-depends "$@"
}

@test "an installation from a fresh clone runs every language, and builds a plugin" {
  runs_every_language "$BATS_FILE_TMPDIR/prefix"
  builds_a_plugin "$BATS_FILE_TMPDIR/prefix"
}

@test "so does one from the package, which leaves nothing behind" {
  private_dpkg --install "$BATS_FILE_TMPDIR/lw.deb"
  runs_every_language "$PWD/root/usr"
  builds_a_plugin "$PWD/root/usr"
  [[ -f root/usr/share/man/man1/lw.1.gz && -f root/usr/share/zsh/vendor-completions/_lw ]]
  private_dpkg --purge lw
  [[ ! -e root/usr ]]
}

@test "the package depends on the libraries, and its files belong to root" {
  depends=$(dpkg-deb --field "$BATS_FILE_TMPDIR/lw.deb" Depends)
  for library in libc6 libpcre2-8 libgmp libjansson; do contains "$depends" "$library"; done
  same "$(dpkg-deb --contents "$BATS_FILE_TMPDIR/lw.deb" | awk '{ print $2 }' | sort -u)" root/root
}
