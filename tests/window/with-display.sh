#!/usr/bin/env bash
# Runs a command on an X display of its own, with a window manager, a session bus and a scratch home.
set -euo pipefail

if [[ ${1:-} == --inside ]]; then
  openbox --startup "touch $HOME/ready" >/dev/null 2>&1 &
  manager=$!
  trap 'kill "$manager"' EXIT
  until [[ -e $HOME/ready ]]; do
    kill -0 "$manager"
    sleep 0.05
  done
  "${@:2}" 2>&3
  exit
fi

HOME=$(mktemp -d)
trap 'rm -rf "$HOME"' EXIT
unset WAYLAND_DISPLAY XDG_{CACHE,CONFIG,DATA,STATE}_HOME
export HOME XDG_RUNTIME_DIR=$HOME GDK_BACKEND=x11 GSK_RENDERER=cairo GSETTINGS_BACKEND=memory
export GTK_A11Y=${GTK_A11Y:-test} GTK_USE_PORTAL=0 GIO_USE_VFS=local GTK_IM_MODULE=simple

# GTK and Mesa leak a little from code that has no symbols to suppress it by. The tests check
# instead that each window and its document are freed.
export ASAN_OPTIONS=detect_leaks=0

# The bus logs every service that it starts; only the command's own errors are of interest.
xvfb-run --auto-servernum --server-args "-screen 0 ${ARK_SCREEN:-1600x1000}x24" \
  dbus-run-session -- "${BASH_SOURCE[0]}" --inside "$@" 3>&2 2>/dev/null
