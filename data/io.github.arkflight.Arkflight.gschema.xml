<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="arkflight">
  <schema id="io.github.arkflight.Arkflight" path="/io/github/arkflight/Arkflight/">
    <key name="style" type="s">
      <choices>
        <choice value="system"/>
        <choice value="dark"/>
        <choice value="light"/>
      </choices>
      <default>'system'</default>
      <summary>Style of the window and the globe</summary>
    </key>
    <key name="plain-globe" type="b">
      <default>false</default>
      <summary>Draw the globe without land</summary>
    </key>
    <key name="terrain" type="b">
      <default>true</default>
      <summary>Draw land as terrain rather than as a map, unless the globe is plain</summary>
    </key>
    <key name="snap" type="b">
      <default>false</default>
      <summary>Snap a new airport to a real one nearby</summary>
    </key>
    <key name="solution" type="s">
      <default>''</default>
      <summary>The command last given to Test My Solution</summary>
    </key>
    <key name="window-size" type="(ii)">
      <default>(1440, 900)</default>
      <summary>Width and height of new windows</summary>
    </key>
    <key name="maximized" type="b">
      <default>false</default>
      <summary>Maximize new windows</summary>
    </key>
    <key name="panel-beside" type="b">
      <default>true</default>
      <summary>Show the side panel in a window that has room for it beside the globe</summary>
    </key>
    <key name="panel-over" type="b">
      <default>false</default>
      <summary>Show the side panel in a narrow window, where it lies over the globe</summary>
    </key>
    <key name="presentation-monitor" type="s">
      <default>''</default>
      <summary>Connector of the monitor that presentations fill, or empty for that of the window</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>URIs of the files last opened or saved, latest first</summary>
    </key>
  </schema>
</schemalist>
