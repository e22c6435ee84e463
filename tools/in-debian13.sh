#!/usr/bin/env bash
# Runs a command on this checkout in a Debian 13 root: in-debian13.sh COMMAND [ARGUMENT…]
# The root is made on first use, in $ARKFLIGHT_ROOT, and any number of checkouts may share it.
# Inside, the checkout is read-only apart from build/debian13, which is where ./dev builds.
set -euo pipefail

script=$(realpath "${BASH_SOURCE[0]}")
checkout=$(dirname "$(dirname "$script")")
build=$checkout/build/debian13
root=$(realpath -m "${ARKFLIGHT_ROOT:-${XDG_CACHE_HOME:-$HOME/.cache}/arkflight/debian13}")

# ./dev installs what each job needs. With gvfs, the tests meet the services of a desktop.
extra_packages=(gvfs gvfs-fuse ccache)

fail() {
  printf 'in-debian13: %s\n' "$*" >&2
  exit 1
}

is_debian13() {
  grep -qsx VERSION_CODENAME=trixie "$root/usr/lib/os-release"
}

# Prints nothing on a host that is not Debian, and debootstrap then uses its own default.
host_mirror() {
  # shellcheck disable=SC2016 # The field is apt's to expand.
  apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n '/^http/{p;q}'
}

# Works beside the root and then renames, so that an interrupted run is never taken for a root.
make_root() {
  local partial=$root.partial mirror
  mirror=$(host_mirror) || true
  printf 'in-debian13: making a root in %s, which takes a few minutes\n' "$root"
  rm -rf --one-file-system "$partial"
  # In a namespace of its own, since debootstrap mounts things and may leave them if it fails.
  unshare --mount debootstrap --variant=minbase --include=ca-certificates \
    trixie "$partial" ${mirror:+"$mirror"} >/dev/null ||
    fail "debootstrap failed; see $partial/debootstrap/debootstrap.log"
  # Packages must not start their services.
  install -m 755 <(printf '#!/bin/sh\nexit 101\n') "$partial/usr/sbin/policy-rc.d"
  DEBIAN_FRONTEND=noninteractive unshare --mount --root "$partial" --mount-proc sh -c \
    "apt-get update -qq && apt-get install -qqy --no-install-recommends ${extra_packages[*]}" \
    >/dev/null
  mv -T "$partial" "$root"
}

# share PATH [MOUNT OPTION…] shows the host's folder at the same path in the root.
share() {
  mkdir -p "$root$1"
  mount --rbind "${@:2}" "$1" "$root$1"
}

share_folders() {
  local repository
  share /dev
  share /proc
  share /sys
  # X servers keep apart by lock files here, and this host's must be seen.
  share /tmp
  # A worktree keeps its repository elsewhere, and the linters ask git for the files.
  if repository=$(git -C "$checkout" rev-parse --path-format=absolute --git-common-dir); then
    share "$repository" --read-only
  fi 2>/dev/null
  share "$checkout" --read-only
  share "$build"
}

run_inside() {
  if ! is_debian13; then
    mkdir -p "$(dirname "$root")"
    {
      flock 9
      is_debian13 || make_root
    } 9>"$root.lock" >&2
  fi
  cp --remove-destination /etc/resolv.conf /etc/hosts "$root/etc/"
  share_folders
  trap 'chown -R --reference="$checkout" "$build"' EXIT
  unshare --root "$root" --wd "$checkout" env -u TMPDIR HOME=/root LC_ALL=C.UTF-8 \
    PATH=/usr/sbin:/usr/bin ARKFLIGHT_BUILD="$build" "$@"
}

if [[ ${1:-} == --in-namespace ]]; then
  run_inside "${@:2}"
  exit
fi

(($#)) || fail "name a command to run"
is_debian13 || [[ -z $(ls -A "$root" 2>/dev/null) ]] ||
  fail "$root holds something other than Debian 13; set ARKFLIGHT_ROOT to a new folder"
mkdir -p "$build"
sudo=()
((EUID == 0)) || sudo=(sudo)
exec "${sudo[@]}" env ARKFLIGHT_ROOT="$root" unshare --mount "$script" --in-namespace "$@"
