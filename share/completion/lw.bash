# shellcheck shell=bash
# Completion of lw and its stages for bash. Commands and options are read from --help, and languages
# from lw itself, so this knows whatever is installed.

_lw_offer() {
  local candidate
  while IFS= read -r candidate; do
    [[ $candidate != "$1"* ]] || COMPREPLY+=("$candidate")
  done
}

_lw_offer_paths() {
  compopt -o filenames 2>/dev/null
  mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -A "$1" -- "$2")
}

_lw_commands() {
  "$1" --help | sed -nE 's/^  ([a-z]+(, [a-z]+)*) .*/\1/p' | tr -s ', ' '\n'
}

_lw_languages() {
  "$1" langs 2>/dev/null | awk 'NR > 1 { print $1 }'
}

# _lw_argument LW WORD LINE: completes the argument of the option that this line of help describes.
_lw_argument() {
  [[ $3 =~ --[a-z-]+\ ([A-Z]+)\ +(.*) ]] || return
  case ${BASH_REMATCH[1]} in
  LANG)
    _lw_offer "$2" < <(_lw_languages "$1")
    [[ $2 != *[./]* ]] || _lw_offer_paths directory "$2"
    ;;
  FORMAT) _lw_offer "$2" < <(tr -s ', ' '\n' <<<"${BASH_REMATCH[2]/ or / }") ;;
  DIR) _lw_offer_paths directory "$2" ;;
  FILE) _lw_offer_paths file "$2" ;;
  esac
  return 0
}

_lw() {
  local program=${1/#\~/$HOME} word=$2 previous=$3 command=() help
  local lw=${program%"${program##*/}"}lw
  COMPREPLY=()
  if [[ $program == "$lw" ]]; then
    if ((COMP_CWORD == 1)); then
      _lw_offer "$word" < <(_lw_commands "$lw" && printf '%s\n' --help --version)
      return
    fi
    command=("${COMP_WORDS[1]}")
  fi
  help=$("$program" "${command[@]}" --help 2>/dev/null </dev/null)

  # Bash cuts --option=value into three words.
  [[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}
  if [[ $previous =~ ^--?[a-z-]+$ ]]; then
    _lw_argument "$lw" "$word" "$(grep -m 1 -E "^ +(-., )?${previous}[ ,]" <<<"$help")" && return
  fi
  if [[ $word == -* ]]; then
    _lw_offer "$word" < <(sed -nE 's/^ +(-., )?(--[a-z-]+).*/\2/p' <<<"$help")
  elif [[ ${help%%$'\n'*} == *LANG* ]]; then
    _lw_offer "$word" < <(_lw_languages "$lw")
  else
    _lw_offer_paths file "$word"
  fi
}

complete -F _lw lw lw-{lex,parse,lower,run,pl0,show,fmt,debug,repl,test,new,lsp,dap}
