/* Baseline: the milliseconds that plain cairo takes to stroke every route of one 1280 x 800 frame,
 * a stroke an arc (the fastest plain way measured). Reads the contest format; trusts its input. */
#include <cairo.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum
{
  WIDTH = 1280,
  HEIGHT = 800,
  DISC = 380
};

static double
milliseconds (void)
{
  struct timespec now;
  clock_gettime (CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static void
stroke_arc (cairo_t *cr, const double *a, const double *b)
{
  double cosine = a[0] * b[0] + a[1] * b[1] + a[2] * b[2],
         angle = acos (fmax (-1, fmin (1, cosine)));
  int steps = 1 + (int) (angle / 0.08);
  for (int i = 0; i <= steps; i++)
    {
      double along = cos (angle * i / steps),
             across = sin (angle * i / steps) / (sin (angle) + 1e-12), p[3];
      for (int k = 0; k < 3; k++)
        p[k] = a[k] * along + (b[k] - cosine * a[k]) * across;
      if (p[0] < 0)
        cairo_new_sub_path (cr);
      else
        cairo_line_to (cr, WIDTH / 2.0 + DISC * p[1], HEIGHT / 2.0 - DISC * p[2]);
    }
  cairo_stroke (cr);
}

int
main (void)
{
  int n, m;
  if (scanf ("%d %d %*f %*d", &n, &m) != 2)
    return 2;
  double (*at)[3] = malloc (n * sizeof *at);
  int (*ends)[2] = malloc (m * sizeof *ends);
  for (int i = 0; i < n; i++)
    {
      if (scanf ("%lf %lf %lf %*d", &at[i][0], &at[i][1], &at[i][2]) != 3)
        return 2;
      double radius = hypot (hypot (at[i][0], at[i][1]), at[i][2]);
      for (int k = 0; k < 3; k++)
        at[i][k] /= radius;
    }
  for (int k = 0; k < m; k++)
    if (scanf ("%d %d %*d", &ends[k][0], &ends[k][1]) != 2)
      return 2;

  cairo_t *cr = cairo_create (cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH, HEIGHT));
  cairo_set_source_rgba (cr, 1, 1, 1, 0.3);
  cairo_set_line_width (cr, 1);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_BEVEL);
  double began = milliseconds ();
  for (int k = 0; k < m; k++)
    stroke_arc (cr, at[ends[k][0] - 1], at[ends[k][1] - 1]);
  printf ("%.1f\n", milliseconds () - began);
}
