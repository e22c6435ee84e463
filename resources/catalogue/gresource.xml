<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/arkflight/Arkflight/catalogue">
    <file compressed="true">airports.tsv</file>
  </gresource>
</gresources>
