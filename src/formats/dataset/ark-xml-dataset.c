/* GPX and KML. Their elements have different names, so one parser reads both. */

#include "ark-dataset-builder.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

#define CHUNK_BYTES 65536
#define MOST_DEPTH 200
#define BLANKS " \t\n"
#define RECORDS " wpt rtept trk Placemark "

typedef struct
{
  ArkDataset *dataset;
  GString *text;
  char *data_name; /* Of the open Data or SimpleData of KML. */
  guint depth, line;
  guint record_line; /* 0 outside a record. */
  guint first_stop;  /* Of the open GPX route. */
  gboolean starts;   /* The next vertex of a track begins a segment. */
  guint n_links, n_overlays;
} Reader;

static gboolean
is_one_of (const char *element, const char *names)
{
  const char *colon = strrchr (element, ':'), *word = colon ? colon + 1 : element;

  for (const char *at = names; *word && (at = strstr (at, word)); at++)
    if (at[-1] == ' ' && at[strlen (word)] == ' ')
      return TRUE;
  return FALSE;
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
add_gpx_vertex (Reader *self, ArkGeometry geometry, const char **names, const char **values)
{
  const char *lat = find_attribute (names, values, "lat");
  const char *lon = find_attribute (names, values, "lon");
  ArkPosition at = { ark_dataset_parse_degrees (lat, strlen (lat)),
                     ark_dataset_parse_degrees (lon, strlen (lon)) };

  ark_dataset_add_vertex (self->dataset, geometry, (ArkVertex){ at, self->starts });
  self->starts = FALSE;
}

/* GMarkup is on the next line as soon as it stands at a line end. */
static guint
find_line (const Reader *self, GMarkupParseContext *context)
{
  int line = 0, character = 0;

  g_markup_parse_context_get_position (context, &line, &character);
  return self->line + line - 1 - (line > 1 && character == 1);
}

static gboolean
enter (Reader *self, const char *element, GError **error)
{
  if (self->depth++ == 0 && !is_one_of (element, " gpx kml "))
    {
      g_autofree char *shown = ark_excerpt (element, -1);

      return ark_refuse (
          error, NULL, 0,
          _ ("found XML or HTML that begins with <%s>, expected GPX, KML or a table"), shown);
    }
  return self->depth <= MOST_DEPTH ||
         ark_fail (error, ARK_ERROR_LIMIT, _ ("over the limit of 200 levels of nesting"));
}

static void
start_element (GMarkupParseContext *context, const char *element, const char **names,
               const char **values, gpointer data, GError **error)
{
  Reader *self = data;

  if (!enter (self, element, error))
    return;
  g_string_truncate (self->text, 0);
  if (is_one_of (element, RECORDS))
    self->record_line = find_line (self, context);
  if (is_one_of (element, " wpt rtept "))
    add_gpx_vertex (self, ARK_GEOMETRY_POINT, names, values);
  else if (is_one_of (element, " trkpt "))
    add_gpx_vertex (self, ARK_GEOMETRY_TRACK, names, values);
  else if (is_one_of (element, " trkseg Track "))
    self->starts = TRUE;
  else if (is_one_of (element, " rte "))
    self->first_stop = ark_dataset_n_rows (self->dataset);
  else if (is_one_of (element, " Data SimpleData "))
    {
      g_free (self->data_name);
      self->data_name = g_strdup (find_attribute (names, values, "name"));
    }
  self->n_links += is_one_of (element, " NetworkLink ");
  self->n_overlays += is_one_of (element, " GroundOverlay PhotoOverlay ");
}

/* Moves past a number, and returns whether a comma joins another to it. */
static gboolean
scan_number (const char **at, double *number)
{
  gsize length = strcspn (*at, "," BLANKS);
  gboolean more;

  if (number)
    *number = ark_dataset_parse_degrees (*at, length);
  *at += length + strspn (*at + length, BLANKS);
  more = **at == ',';
  *at += more + strspn (*at + more, BLANKS);
  return more && **at;
}

/* How many numbers make a tuple, in a run of them that commas join. Where two or three could, a
 * blank after a comma tells, and else the reading with the shorter first step. */
static guint
count_dimensions (const char *run)
{
  double first[5] = { 0 };
  guint count = 0, first_blank = 0;

  for (gboolean more = TRUE; more; count++)
    {
      more = scan_number (&run, count < G_N_ELEMENTS (first) ? &first[count] : NULL);
      if (more && first_blank == 0 && run[-1] != ',')
        first_blank = count + 1;
    }
  if (count <= 3 || (count % 2 != 0 && count % 3 != 0))
    return count;
  if (count % 6 != 0)
    return count % 3 == 0 ? 3 : 2;
  if (first_blank == 2 || first_blank == 3)
    return first_blank;
  return hypot (first[2] - first[0], first[3] - first[1]) <
                 hypot (first[3] - first[0], first[4] - first[1])
             ? 2
             : 3;
}

/* “lon,lat,height lon,lat,height”, perhaps with blanks beside the commas or commas for blanks. */
static void
read_coordinates (Reader *self, ArkGeometry geometry)
{
  const char *at = self->text->str + strspn (self->text->str, BLANKS);
  guint dimensions = 0;

  for (gboolean more = FALSE; *at && ark_dataset_check (self->dataset, NULL); self->starts = FALSE)
    {
      double numbers[2] = { NAN, NAN };

      if (!more)
        dimensions = count_dimensions (at);
      for (guint i = 0; i < dimensions; i++)
        more = scan_number (&at, i < 2 ? &numbers[i] : NULL);

      /* So it is with decimal commas, which could be cut anywhere. */
      if (dimensions > 3 || (more && geometry == ARK_GEOMETRY_POINT))
        numbers[0] = numbers[1] = NAN;
      while (more && geometry == ARK_GEOMETRY_POINT)
        more = scan_number (&at, NULL);
      ark_dataset_add_vertex (self->dataset, geometry,
                              (ArkVertex){ { numbers[1], numbers[0] }, self->starts });
    }
}

static ArkGeometry
find_geometry (const char *element)
{
  if (is_one_of (element, " Point "))
    return ARK_GEOMETRY_POINT;
  return is_one_of (element, " LinearRing ") ? ARK_GEOMETRY_AREA : ARK_GEOMETRY_LINE;
}

static void
end_member (Reader *self, const char *element, const char *parent)
{
  if (is_one_of (element, " coordinates ") && is_one_of (parent, " Point LineString LinearRing "))
    {
      self->starts = TRUE;
      read_coordinates (self, find_geometry (parent));
    }
  else if (is_one_of (element, " coord "))
    {
      g_strdelimit (g_strstrip (self->text->str), " ", ',');
      read_coordinates (self, ARK_GEOMETRY_TRACK);
    }
  else if (is_one_of (element, " value SimpleData ") && self->data_name)
    ark_dataset_add_field (self->dataset, self->data_name, self->text->str);
  else if (is_one_of (parent, RECORDS "extensions ") && !is_one_of (element, " src styleUrl "))
    ark_dataset_add_field (self->dataset, element, self->text->str);
}

static void
end_element (GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
  Reader *self = data;
  const GSList *above = g_markup_parse_context_get_element_stack (context)->next;

  self->depth--;
  if (is_one_of (element, " rte "))
    ark_dataset_join (self->dataset, self->first_stop);
  else if (self->record_line > 0 && is_one_of (element, RECORDS))
    {
      ark_dataset_end_record (self->dataset, self->record_line);
      self->record_line = 0;
    }
  else if (self->record_line > 0)
    end_member (self, element, above ? above->data : "");
  g_string_truncate (self->text, 0);
  ark_dataset_check (self->dataset, error);
}

static void
take_text (GMarkupParseContext *context, const char *text, gsize length, gpointer data,
           GError **error)
{
  g_string_append_len (((Reader *) data)->text, text, (gssize) length);
}

static gboolean
report_left_out (const Reader *self, const ArkDatasetSource *source, GError **error)
{
  if (self->n_links > 0 &&
      ark_dataset_n_rows (self->dataset) + ark_dataset_n_lines (self->dataset) == 0)
    return ark_refuse (error, source->name, 0,
                       _ ("found only a link to a map that is elsewhere; save that map itself"));
  if (self->n_links > 0)
    ark_warn (source->warnings, source->name, 0,
              ngettext ("left out %u link to another map", "left out %u links to other maps",
                        self->n_links),
              self->n_links);
  if (self->n_overlays > 0)
    ark_warn (source->warnings, source->name, 0,
              ngettext ("left out %u picture", "left out %u pictures", self->n_overlays),
              self->n_overlays);
  return TRUE;
}

static gboolean
refuse_markup (const GError *fault, const char *name, guint line, GError **error)
{
  g_autofree char *message = ark_make_printable (
      g_utf8_make_valid (fault->message, (gssize) strnlen (fault->message, 250)), FALSE);

  if (fault->domain != ARK_ERROR)
    return ark_refuse (error, name, line, _ ("found damaged XML: %s"), message);
  ark_fail (error, fault->code, message);
  return ark_locate_error (error, name, line);
}

/* GMarkup does not count a line end that begins a chunk. */
static const char *
find_chunk_end (const char *at, const char *end)
{
  at += MIN (end - at, CHUNK_BYTES);
  while (at < end && *at == '\n')
    at++;
  return at;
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
  gboolean going = TRUE;

  for (const char *at = source->start, *next; going && at < source->end; at = next)
    {
      next = find_chunk_end (at, source->end);
      going = ark_progress_report (
                  source->progress,
                  (double) (at - source->text) / (double) (source->end - source->text), error) &&
              g_markup_parse_context_parse (context, at, next - at, &fault);
    }
  going = going && g_markup_parse_context_end_parse (context, &fault);
  g_free (self.data_name);
  if (fault == NULL)
    return going && report_left_out (&self, source, error);

  return refuse_markup (fault, source->name, find_line (&self, context), error);
}
