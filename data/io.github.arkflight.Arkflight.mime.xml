<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/vnd.arkflight+json">
    <comment>Arkflight document</comment>
    <sub-class-of type="application/json"/>
    <icon name="io.github.arkflight.Arkflight"/>
    <!-- Not *.json, which would claim every JSON file. -->
    <glob pattern="*.arkflight.json"/>
    <magic priority="80">
      <match type="string" offset="0:64" value="&quot;format&quot;: &quot;arkflight&quot;"/>
    </magic>
  </mime-type>
</mime-info>
