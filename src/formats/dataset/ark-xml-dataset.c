/* GPX and KML. Their elements have different names, so one parser reads both. */

#include "ark-dataset-builder.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

#define CHUNK_BYTES 65536
#define MOST_DEPTH 200

typedef struct
{
  ArkDataset *dataset;
  GString *text;
  char *data_name; /* Of the open Data or SimpleData of KML. */
  guint depth, line;
  guint record_line; /* 0 outside a record. */
  guint first_stop;  /* Of the open GPX route. */
  gboolean starts;   /* The next vertex of a track begins a segment. */
} Reader;

static gboolean
is_one_of (const char *element, const char *names)
{
  const char *colon = strrchr (element, ':');
  g_autofree char *word = g_strconcat (" ", colon ? colon + 1 : element, " ", NULL);

  return strstr (names, word) != NULL;
}

static const char *
find_attribute (const char **names, const char **values, const char *name)
{
  for (; *names; names++, values++)
    if (g_str_equal (*names, name))
      return *values;
  return "";
}

static void
start_element (GMarkupParseContext *context, const char *element, const char **names,
               const char **values, gpointer data, GError **error)
{
  Reader *self = data;
  const char *lat = find_attribute (names, values, "lat"),
             *lon = find_attribute (names, values, "lon");
  ArkPosition at = { ark_dataset_parse_degrees (lat, strlen (lat)),
                     ark_dataset_parse_degrees (lon, strlen (lon)) };
  int line = 0;

  g_markup_parse_context_get_position (context, &line, NULL);
  g_string_truncate (self->text, 0);
  if (self->depth++ == 0 && !is_one_of (element, " gpx kml "))
    {
      g_autofree char *shown = ark_excerpt (element, -1);

      ark_refuse (error, NULL, 0,
                  _ ("found XML or HTML that begins with <%s>, expected GPX, KML or a table"),
                  shown);
    }
  else if (self->depth > MOST_DEPTH)
    ark_refuse (error, NULL, 0, _ ("over the limit of 200 levels of nesting"));
  if (is_one_of (element, " wpt rtept trk Placemark "))
    self->record_line = self->line + line - 1;
  if (is_one_of (element, " wpt rtept "))
    ark_dataset_add_vertex (self->dataset, ARK_GEOMETRY_POINT, at, TRUE);
  if (is_one_of (element, " trkpt "))
    ark_dataset_add_vertex (self->dataset, ARK_GEOMETRY_TRACK, at, self->starts);
  if (is_one_of (element, " trkpt trkseg Track "))
    self->starts = !is_one_of (element, " trkpt ");
  if (is_one_of (element, " rte "))
    self->first_stop = ark_dataset_count (self->dataset);
  if (is_one_of (element, " Data SimpleData "))
    {
      g_free (self->data_name);
      self->data_name = g_strdup (find_attribute (names, values, "name"));
    }
}

/* “lon,lat,height lon,lat,height”, perhaps with blanks beside the commas. */
static void
read_coordinates (Reader *self, ArkGeometry geometry, gboolean starts)
{
  const char *at = self->text->str;

  for (at += strspn (at, " \t\n"); *at; starts = FALSE)
    {
      double numbers[2] = { NAN, NAN };
      gboolean more = TRUE;

      for (guint i = 0; more; i++)
        {
          gsize length = strcspn (at, ", \t\n");

          if (i < 2)
            numbers[i] = ark_dataset_parse_degrees (at, length);
          at += length + strspn (at + length, " \t\n");
          more = *at == ',';
          at += more + strspn (at + more, " \t\n");
        }
      ark_dataset_add_vertex (self->dataset, geometry, (ArkPosition){ numbers[1], numbers[0] },
                              starts);
    }
}

static void
end_element (GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
  Reader *self = data;
  const GSList *above = g_markup_parse_context_get_element_stack (context)->next;
  const char *parent = above ? above->data : "";

  self->depth--;
  if (is_one_of (element, " rte "))
    ark_dataset_join (self->dataset, self->first_stop);
  else if (self->record_line == 0)
    return;
  else if (is_one_of (element, " wpt rtept trk Placemark "))
    {
      ark_dataset_end_record (self->dataset, self->record_line);
      self->record_line = 0;
    }
  else if (is_one_of (element, " coordinates ") && is_one_of (parent, " Point LineString "))
    read_coordinates (self, is_one_of (parent, " Point ") ? ARK_GEOMETRY_POINT : ARK_GEOMETRY_LINE,
                      TRUE);
  else if (is_one_of (element, " coord "))
    {
      g_strdelimit (g_strstrip (self->text->str), " ", ',');
      read_coordinates (self, ARK_GEOMETRY_TRACK, self->starts);
      self->starts = FALSE;
    }
  else if (is_one_of (element, " value SimpleData ") && self->data_name)
    ark_dataset_add_field (self->dataset, self->data_name, self->text->str);
  else if (is_one_of (parent, " wpt rtept trk Placemark extensions ") &&
           !is_one_of (element, " src styleUrl "))
    ark_dataset_add_field (self->dataset, element, self->text->str);
  g_string_truncate (self->text, 0);
}

static void
take_text (GMarkupParseContext *context, const char *text, gsize length, gpointer data,
           GError **error)
{
  g_string_append_len (((Reader *) data)->text, text, (gssize) length);
}

gboolean
ark_xml_dataset_read (ArkDataset *dataset, const ArkDatasetSource *source, GError **error)
{
  static const GMarkupParser parser = { start_element, end_element, take_text };
  g_autoptr (GString) text = g_string_new (NULL);
  Reader self = { dataset, text, .line = ark_line_at (source->text, source->start - source->text) };
  g_autoptr (GMarkupParseContext) context =
      g_markup_parse_context_new (&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, &self, NULL);
  g_autoptr (GError) fault = NULL;
  g_autofree char *message = NULL;
  gboolean going = TRUE;
  int line = 0;

  for (const char *at = source->start; going && at < source->end;
       at += MIN (source->end - at, CHUNK_BYTES))
    going = ark_progress_report (
                source->progress,
                (double) (at - source->text) / (double) (source->end - source->text), error) &&
            g_markup_parse_context_parse (context, at, MIN (source->end - at, CHUNK_BYTES), &fault);
  going = going && g_markup_parse_context_end_parse (context, &fault);
  g_free (self.data_name);
  if (fault == NULL)
    return going;

  g_markup_parse_context_get_position (context, &line, NULL);
  message = ark_make_printable (
      g_utf8_make_valid (fault->message, (gssize) strnlen (fault->message, 250)), FALSE);
  return ark_refuse (error, source->name, self.line + line - 1,
                     fault->domain == ARK_ERROR ? "%s" : _ ("found damaged XML: %s"), message);
}
