#!/usr/bin/env bash
# Retakes the manual's pictures: take-pictures.sh BUILD_FOLDER, on a display of its own.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
app=$1/src/app/arkflight cli=$1/src/cli/arkflight-cli
images=$root/docs/images

# So that the window's subtitle shows no path of this machine.
cp "$root"/data/examples/* "$HOME"
cd "$HOME"

# shrink WIDTH FROM NAME
shrink() {
  convert "$2" -resize "$1x" -strip -quality 85 "$images/$3"
}

# screenshot FILE KEYS CROP, of the window or the dialog that is then in front, into shot.png.
screenshot() {
  "$app" "$1" &
  sleep 4
  xdotool mousemove 0 0
  [[ -z $2 ]] || xdotool key "$2"
  sleep 3
  import -window "$(xdotool getactivewindow)" -crop "$3" +repage shot.png
  kill $!
  wait $! || true
}

for view in globe glass flat; do
  "$cli" render sample.txt "$view.png" --view "$view" --ground map --size 640x520
done
convert globe.png glass.png flat.png +append views.png
shrink 1200 views.png views.jpg

"$cli" render himalayas.json search.pdf --chapters search
pdftoppm -png -f 2 -l 2 -singlefile search.pdf search
shrink 800 search.png lesson.jpg

"$cli" render himalayas.json "$images/flight.gif"

screenshot himalayas.json '' 100%
shrink 1280 shot.png window.png

screenshot himalayas.json alt+5 100%
shrink 900 shot.png why.jpg

cat >airports.csv <<'TABLE'
Name,Country,Latitude,Longitude,Fuel
Sofia,Bulgaria,42.6967,23.4114,yes
Thessaloniki,Greece,40.5197,22.9709,no
Athens,Greece,37.9364,23.9445,yes
Skopje,North Macedonia,41.9616,21.6214,no
Tirana,Albania,41.4147,19.7206,yes
TABLE
screenshot airports.csv '' 100%
shrink 720 shot.png import.jpg
