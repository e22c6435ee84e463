<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/arkflight/Arkflight">
    <file>dark.css</file>
    <file>dark-hc.css</file>
    <file>light.css</file>
    <file>light-hc.css</file>
    <file>high-contrast.css</file>
    <file>style.css</file>
    <file preprocess="xml-stripblanks">ui/airport-page.ui</file>
    <file preprocess="xml-stripblanks">ui/check-pane.ui</file>
    <file preprocess="xml-stripblanks">ui/cloud-page.ui</file>
    <file preprocess="xml-stripblanks">ui/connect-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/context-menus.ui</file>
    <file preprocess="xml-stripblanks">ui/export-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/field.ui</file>
    <file preprocess="xml-stripblanks">ui/flight-page.ui</file>
    <file preprocess="xml-stripblanks">ui/globe.ui</file>
    <file preprocess="xml-stripblanks">ui/import-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/import-outcome.ui</file>
    <file preprocess="xml-stripblanks">ui/item-list.ui</file>
    <file preprocess="xml-stripblanks">ui/job-bar.ui</file>
    <file preprocess="xml-stripblanks">ui/legs.ui</file>
    <file preprocess="xml-stripblanks">ui/menus.ui</file>
    <file preprocess="xml-stripblanks">ui/notice.ui</file>
    <file preprocess="xml-stripblanks">ui/panel.ui</file>
    <file preprocess="xml-stripblanks">ui/playback-bar.ui</file>
    <file preprocess="xml-stripblanks">ui/random-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/rate-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/result-card.ui</file>
    <file preprocess="xml-stripblanks">ui/route-page.ui</file>
    <file preprocess="xml-stripblanks">ui/search-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/search-row.ui</file>
    <file preprocess="xml-stripblanks">ui/shortcuts.ui</file>
    <file preprocess="xml-stripblanks">ui/stress-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/table-preview.ui</file>
    <file preprocess="xml-stripblanks">ui/tank-view.ui</file>
    <file preprocess="xml-stripblanks">ui/way-card.ui</file>
    <file preprocess="xml-stripblanks">ui/why-page.ui</file>
    <file preprocess="xml-stripblanks">ui/window.ui</file>
    <file>examples/detour.json</file>
    <file>examples/himalayas.json</file>
    <file>examples/one-unit-short.json</file>
    <file>examples/sample.txt</file>
    <file>examples/slow-but-frugal.json</file>
    <file>examples/twice.json</file>
  </gresource>
  <gresource prefix="/io/github/arkflight/Arkflight/icons/scalable/actions">
    <file alias="ark-airport-symbolic.svg">icons/ark-airport-symbolic.svg</file>
    <file alias="ark-cloud-symbolic.svg">icons/ark-cloud-symbolic.svg</file>
    <file alias="ark-fit-symbolic.svg">icons/ark-fit-symbolic.svg</file>
    <file alias="ark-panel-symbolic.svg">icons/ark-panel-symbolic.svg</file>
    <file alias="ark-present-symbolic.svg">icons/ark-present-symbolic.svg</file>
    <file alias="ark-route-symbolic.svg">icons/ark-route-symbolic.svg</file>
    <file alias="ark-select-symbolic.svg">icons/ark-select-symbolic.svg</file>
    <file alias="ark-swap-symbolic.svg">icons/ark-swap-symbolic.svg</file>
  </gresource>
  <gresource prefix="/io/github/arkflight/Arkflight/icons/scalable/apps">
    <file alias="io.github.arkflight.Arkflight-symbolic.svg">icons/io.github.arkflight.Arkflight-symbolic.svg</file>
    <file alias="io.github.arkflight.Arkflight.svg">icons/io.github.arkflight.Arkflight.svg</file>
  </gresource>
</gresources>
