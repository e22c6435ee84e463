#include "ark-detect-encoding.h"

#include <uchardet.h>

#define SAMPLE_BYTES 65536

char *
ark_detect_encoding (GBytes *bytes)
{
  gsize size = 0;
  const char *text = g_bytes_get_data (bytes, &size), *start = NULL;
  uchardet_t detector;
  char *name = NULL;

  if (size == 0 || g_utf8_validate_len (text, size, &start))
    return NULL;
  while (start > text && (guchar) start[-1] > '@')
    start--;

  detector = uchardet_new ();
  if (uchardet_handle_data (detector, start, MIN (text + size - start, SAMPLE_BYTES)) == 0)
    uchardet_data_end (detector);
  if (*uchardet_get_charset (detector))
    name = g_strdup (uchardet_get_charset (detector));
  uchardet_delete (detector);
  return name;
}
