#!/usr/bin/env bash
# Packs a build that was set up with --prefix /usr, and fails if lintian finds an error in it:
# build-deb.sh BUILD_FOLDER OUTPUT_FOLDER
set -euo pipefail
umask 022

source=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$(realpath "$1")
output=$(realpath "$2")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tree=$work/debian/arkflight
maintainer='The Arkflight contributors <arkflight@example.org>'

meson install -C "$build" --destdir "$tree" --strip --quiet
gzip -9n "$tree"/usr/share/man/man1/*.1
cat "$source/LICENSE" "$source"/resources/*/CREDIT* >"$work/copyright"
install -D -m 644 "$work/copyright" "$tree/usr/share/doc/arkflight/copyright"

# The releases are listed once, in the AppStream file, with the newest first.
sed -nE 's/.*<release version="([^"]+)" date="([^"]+)".*/\1 \2/p' "$source"/data/*.metainfo.xml.in |
  while read -r release day; do
    printf 'arkflight (%s) unstable; urgency=medium\n\n  * Release %s.\n\n -- %s  %s\n\n' \
      "$release" "$release" "$maintainer" "$(date --utc --rfc-email --date "$day")"
  done | gzip -9n >"$tree/usr/share/doc/arkflight/changelog.gz"

# dpkg-shlibdeps wants to stand in a source package, though it reads nothing from it.
touch "$work/debian/control"
mkdir "$tree/DEBIAN"
libraries=$(cd "$work" && dpkg-shlibdeps -O "$tree"/usr/bin/*)
version=$("$tree/usr/bin/year2012" --version)
architecture=$(dpkg --print-architecture)
package=$output/arkflight_${version##* }_$architecture.deb
(cd "$tree" && find usr -type f -print0 | LC_ALL=C sort -z | xargs -0 md5sum >DEBIAN/md5sums)

cat >"$tree/DEBIAN/control" <<CONTROL
Package: arkflight
Version: ${version##* }
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk "$tree/usr" | cut -f 1)
Depends: ${libraries#shlibs:Depends=}, dconf-gsettings-backend | gsettings-backend, \
adwaita-icon-theme, librsvg2-common, fonts-cantarell, fonts-dejavu-core
Recommends: ffmpeg
Section: education
Priority: optional
Description: build, solve and show fuel-limited flights on a globe
 Place airports on a globe, join them with routes, and watch the fastest
 flight that a limited tank allows. Includes command-line tools that check,
 generate and stress-test instances of the BalkanOI 2009 task year2012.
CONTROL

dpkg-deb --root-owner-group --build "$tree" "$package"
lintian --allow-root --fail-on error "$package"
