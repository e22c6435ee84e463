# Bash completion for arkflight-cli. Where it offers nothing, bash offers file names.
# shellcheck shell=bash

_arkflight_cli_words() {
  local current=$1 previous=$2
  if ((COMP_CWORD == 1)); then
    echo solve convert render import plan check generate stress --help --version
  elif [[ $previous == --theme ]]; then
    echo dark light
  elif [[ $previous == --column ]]; then
    echo {name,code,lat,lon,position,lonlat,refuel,from,to,cost}=
  elif [[ $previous == --encoding ]]; then
    echo UTF-8 UTF-16 Windows-125{0..8} KOI8-R CP866 CP932 CP949 GBK Big5
  elif [[ $previous == --view ]]; then
    echo globe glass flat
  elif [[ $previous == --ground ]]; then
    echo terrain map plain
  elif [[ $previous == --chapters ]]; then
    echo all trip direct search flight tank
  elif [[ $previous == generate && $current != -* ]]; then
    "${COMP_WORDS[0]}" generate --list 2>/dev/null | awk '{ print $1 }'
  elif [[ $current == -* ]]; then
    case ${COMP_WORDS[1]} in
      solve) echo --json --via --from --to --tank ;;
      convert) echo --from --to --tank ;;
      render) echo --from --to --tank --size --center --at --theme --view --ground --chapters ;;
      import) echo --output --range --tank --fuel-at --column --encoding ;;
      plan) echo --range --output ;;
      generate) echo --seed --airports --routes --set --list ;;
      stress) echo --rounds --seed --time-limit --memory-limit --output --tests ;;
    esac
    echo --help
  fi
}

_arkflight_cli() {
  mapfile -t COMPREPLY < <(compgen -W "$(_arkflight_cli_words "$2" "$3")" -- "$2")
}

complete -o default -F _arkflight_cli arkflight-cli
