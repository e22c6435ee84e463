/* Short texts as they look on the globe, measured and drawn once and then kept. */
#pragma once

#include "ark-paint.h"

typedef enum
{
  ARK_TAG_AIRPORT,
  ARK_TAG_STOP,
  ARK_TAG_END, /* The start or the destination. */
  ARK_TAG_CLOUD,
  ARK_TAG_COUNTRY,
  ARK_TAG_BARE_NUMBER, /* In a marker. */
  ARK_TAG_FUEL_NUMBER,
  ARK_TAG_COST, /* Costs have a drop of fuel before them. */
  ARK_TAG_LEG_COST,
  ARK_TAG_NOTED_COST,
  ARK_TAG_NOTE, /* About what is pointed at. */
  ARK_TAG_WARNING,
  ARK_TAG_PLAIN_SUM, /* These four are in the order of ArkMarkTone. */
  ARK_TAG_CURRENT_SUM,
  ARK_TAG_RIVAL_SUM,
  ARK_TAG_DROPPED_SUM,
  ARK_TAG_LEGEND,
  ARK_N_TAGS,
} ArkTagKind;

typedef struct
{
  ArkTagKind kind;
  char *text;
  double width, height;

  /*< private >*/
  PangoLayout *layout;
  cairo_surface_t *image;
} ArkTag;

/* For one style, scale and magnification, and with no text under some size in pixels. */
typedef struct _ArkTags ArkTags;

ArkTags *ark_tags_new (const ArkStyle *style, double scale, double least_type,
                       double magnification);
void ark_tags_free (ArkTags *self);

/* Lasts until the next ark_tags_trim(). A long @text is cut short. */
ArkTag *ark_tags_get (ArkTags *self, ArkTagKind kind, const char *text);
void ark_tags_trim (ArkTags *self);

/* As paths and text. */
void ark_tags_draw (const ArkTags *self, const ArkTag *tag, cairo_t *cr, ArkPoint corner,
                    double opacity);

/* As a kept image, on the nearest whole pixel of the device. */
void ark_tags_stamp (const ArkTags *self, ArkTag *tag, cairo_t *cr, ArkPoint corner,
                     double opacity);
