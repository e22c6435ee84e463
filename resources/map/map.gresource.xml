<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <!-- Not compressed, so that the points are read where they lie, and only when they are drawn. -->
  <gresource prefix="/io/github/arkflight/Arkflight/map">
    <file>110m.bin</file>
    <file>50m.bin</file>
    <file>10m.bin</file>
    <file>countries.tsv</file>
  </gresource>
  <gresource prefix="/io/github/arkflight/Arkflight">
    <file>terrain/land.jpg</file>
    <file>terrain/relief.jpg</file>
    <file>terrain/sea.jpg</file>
  </gresource>
</gresources>
