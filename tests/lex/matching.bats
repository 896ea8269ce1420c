#!/usr/bin/env bats
# Which rule wins: longest match, keywords, symbols, comments and error rules.

load ../helpers
load lexicons

@test "the longest match wins" {
  usual_lexicon
  prints "name(x) ':=' float(12.5) '<=' integer(3) '<' '-' integer(4)" tokens 'x:=12.5<=3<-4'
  prints "" tokens ''
}

@test "among equal matches a literal wins, and then the first rule" {
  lexicon <<'END'
skip / /
token short /[a-z]{1,2}/
token long /[a-z]+/
keywords ab
END
  prints "short(a) 'ab' long(abc)" tokens 'a ab abc'
}

@test "a keyword never eats the front of a name" {
  usual_lexicon
  prints "'do' 'done' name(doner) name(if1) name(if_) 'if' '('" tokens 'do done doner if1 if_ if('
  prints "'#LOOP' 'in:' name(x) name(in) name(input)" tokens '#LOOP in:x in input'
  refuses '#LOOPY' "program:1:1: error: unexpected character '#'" "did you mean '#LOOP'?"
}

@test "a symbol matches whatever follows" {
  lexicon <<<$'token integer /\\d+/\nsymbols f r'
  prints "'f' integer(10) 'r' integer(90)" tokens f10r90
}

@test "caseless keywords and aliases come out in one spelling" {
  lexicon <<'END'
skip /\s+/
token name /[A-Za-z]+/
keywords caseless BEGIN WRITE
keywords odd
alias WRITE print !
alias "#" <> ≠
alias % mod
END
  prints "'BEGIN' 'BEGIN' name(Beginner) name(ODD)" tokens 'begin BeGiN Beginner ODD'
  prints "'WRITE' 'WRITE' name(x) '#' '#' '#' '%' name(mode)" tokens 'Print !x # <> ≠ mod mode'
}

@test "patterns may look ahead and behind, and see lines and all letters" {
  lexicon <<'END'
skip /\s+/
token command /^!\w+/
token label /\p{L}+(?=\()/
token feature /(?<=\.)\d+/
token name /\p{L}+/
token number /(?<!\.)\d+(\.\d+)?/
symbols ( . !
END
  prints "label(f) '(' name(größe) '.' feature(2) '.' feature(1) number(2.1) '!' name(a) command(!b)" \
    tokens $'f( größe.2.1 2.1 !a\n!b'
}

@test "comments end with their line or their closer, and may nest" {
  usual_lexicon
  prints "name(a) name(b) '/' name(c)" tokens $'a // x */\nb /* /* \n */ / c //'
  lexicon <<<$'skip /\\s+/\ntoken name /\\w+/\ncomment "(*" "*)" nested\ncomment /%.*/'
  prints "name(a) name(e)" tokens 'a (* b (* c *) d *) e % f'
}

@test "an error rule explains a known slip" {
  lexicon <<'END'
skip /\s+/
symbols < = =<
error /<=|=>/ "there is no operator '$0'" hint "write '=<'"
END
  prints "'<' '=' '=<'" tokens '< = =<'
  refuses '= <=' "program:1:3: error: there is no operator '<='" "hint: write '=<'"
}

@test "a pattern that matches nothing does not hang" {
  lexicon <<<$'skip /\\s*/\ntoken name /[a-z]*/\ntoken mark /(?=!)/\ntoken lazy /x*?|1??/'
  prints "name(a) name(b) lazy(1)" tokens 'a  b1'
  refuses 'a !' "unexpected character '!'"
}

@test "files as editors save them give the same tokens" {
  usual_lexicon
  prints "name(a) name(b) name(c)" tokens $'\xef\xbb\xbfa // gr\xfc\xdf\rb //\r\nc'
}
