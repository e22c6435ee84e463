#!/usr/bin/env bash
# Runs a command on a display of its own, with a window manager, a session bus and a scratch home.
# Nothing of the host's desktop reaches it.
#
#   ARK_DISPLAY=wayland   a Wayland compositor, whose monitors are windows of the X server
#   ARK_MONITOR=WxH       a second monitor for that compositor
#   ARK_SCREEN=WxH        the size of the screen
#   ARK_RENDERER=opengl   another of GTK's renderers than cairo, or “own” for the program's choice
#   ARK_SCALE=2           its scale
set -euo pipefail

screen=${ARK_SCREEN:-1600x1000}

# run_under READY_FILE COMMAND…, once the server that was just started has made that file.
run_under() {
  server=$!
  trap 'kill "$server"; wait "$server" || true' EXIT
  until [[ -e $1 ]]; do
    kill -0 "$server"
    sleep 0.05
  done
  XDG_CONFIG_DIRS=$HOME "${@:2}" 2>&8
}

case ${1:-} in
--inside-x11)
  openbox --startup "touch $HOME/ready" >/dev/null 2>&1 &
  run_under "$HOME/ready" "${@:2}"
  exit
  ;;
--inside-wayland)
  export WAYLAND_DISPLAY=wayland-test
  monitors=("$screen" ${ARK_MONITOR:+"$ARK_MONITOR"})
  for size in "${monitors[@]}"; do
    printf '[output]\nname=X%s\nmode=%s\n' "$size" "$size"
  done >"$HOME/weston.ini"
  weston --config="$HOME/weston.ini" --backend=x11-backend.so --use-pixman --idle-time=0 \
    --output-count="${#monitors[@]}" --socket="$WAYLAND_DISPLAY" >/dev/null 2>&1 &
  run_under "$HOME/$WAYLAND_DISPLAY" "${@:2}"
  exit
  ;;
esac

HOME=$(mktemp -d)
trap 'rm -rf "$HOME"' EXIT
unset DISPLAY WAYLAND_DISPLAY XDG_{CACHE,CONFIG,DATA,STATE}_HOME XDG_CURRENT_DESKTOP
unset GTK_THEME GDK_DEBUG GDK_SCALE GSK_RENDERER
export HOME XDG_RUNTIME_DIR=$HOME GDK_BACKEND=${ARK_DISPLAY:-x11} GSETTINGS_BACKEND=memory
export GTK_A11Y=test GTK_IM_MODULE=simple GIO_MODULE_DIR=$HOME
[[ ${ARK_RENDERER:-} == own ]] || export GSK_RENDERER=${ARK_RENDERER:-cairo}
[[ -z ${ARK_SCALE:-} ]] || export GDK_SCALE=$ARK_SCALE

# GTK and Mesa leak a little from code that has no symbols to suppress it by. The tests check
# instead that each window and its document are freed.
# A fatal warning is a trap, which then comes with its stack.
export ASAN_OPTIONS=detect_leaks=0:handle_sigtrap=1

if [[ $GDK_BACKEND == wayland ]]; then
  set -- "${BASH_SOURCE[0]}" --inside-wayland "$@"
  screen=3200x1600
fi
session=(xvfb-run --auto-servernum --server-args "-screen 0 ${screen}x24"
  dbus-run-session --config-file "$(dirname "${BASH_SOURCE[0]}")/session.conf" --
  "${BASH_SOURCE[0]}" --inside-x11 "$@")

# Only the command's own errors are of interest. xvfb-run closes descriptor 3.
"${session[@]}" 8>&2 2>/dev/null
