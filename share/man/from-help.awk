# Turns a program's --help into its manual page, so that the two cannot disagree.
# Set `name` and `version` with -v.

function escaped(text) {
  gsub(/\\/, "\\e", text)
  gsub(/-/, "\\-", text)
  return "\\&" text
}

function section(title) {
  if (title != current) print ".SH " title
  current = title
}

NR == 1 {
  usage = substr($0, length("Usage: ") + 1)
  next
}

NR == 2 {
  print ".TH " toupper(name) " 1 \"\" \"lw " version "\" \"lw manual\""
  section("NAME")
  purpose = tolower(substr($0, 1, 1)) substr($0, 2)
  sub(/\.( .*)?$/, "", purpose)
  print escaped(name) " \\- " escaped(purpose)
  section("SYNOPSIS")
  print escaped(usage)
  section("DESCRIPTION")
}

match($0, /^ +(-[a-zA-Z], )?--[a-z-]+( [A-Z]+)? /) {
  section("OPTIONS")
  option = substr($0, 1, RLENGTH - 1)
  meaning = substr($0, RLENGTH)
  sub(/^ +/, "", option)
  sub(/^ +/, "", meaning)
  print ".TP\n\\fB" escaped(option) "\\fR\n" escaped(meaning)
  next
}

NF { print escaped($0) }

END {
  section("SEE ALSO")
  print ".BR lw (1),\nfor the exit statuses, the environment and the full manual."
}
