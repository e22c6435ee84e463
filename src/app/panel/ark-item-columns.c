#include "ark-item-columns.h"

#include "ark-airport-names.h"
#include "ark-field-text.h"
#include "ark-fuel-rate.h"
#include "ark-item-description.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

static double
item_index (const ArkInstance *instance, guint item)
{
  return item;
}

static char *
item_number (const ArkInstance *instance, guint item)
{
  return g_strdup_printf ("%u", item + 1);
}

static char *
format_position (const ArkInstance *instance, ArkPosition position)
{
  if (instance->units == ARK_UNITS_NONE)
    return ark_format_field_position (instance, position, instance->radius < 20 ? 1 : 0);
  return ark_format_position (position, 1);
}

static char *
airport_position (const ArkInstance *instance, guint airport)
{
  return format_position (instance, instance->airports[airport].position);
}

static double
airport_latitude (const ArkInstance *instance, guint airport)
{
  return -instance->airports[airport].position.lat;
}

static char *
airport_fuel (const ArkInstance *instance, guint airport)
{
  return instance->airports[airport].refuel ? g_strdup (_ ("Yes")) : NULL;
}

static double
airport_lacks_fuel (const ArkInstance *instance, guint airport)
{
  return !instance->airports[airport].refuel;
}

static const ArkItemColumn airport_columns[] = {
  { { N_ ("No."), ark_number_cell_new, 1 }, item_number, item_index, .is_number = TRUE },
  { { N_ ("Airport"), ark_text_cell_new }, ark_airport_title },
  { { N_ ("Position"), ark_number_cell_new, 13 }, airport_position, airport_latitude },
  { { N_ ("Fuel"), ark_number_cell_new, 3 }, airport_fuel, airport_lacks_fuel },
  { { 0 } },
};

static guint
route_from (const ArkInstance *instance, guint route)
{
  return instance->routes[route].from;
}

static guint
route_to (const ArkInstance *instance, guint route)
{
  return instance->routes[route].to;
}

static double
route_length (const ArkInstance *instance, guint route)
{
  return ark_instance_distance (instance, route_from (instance, route), route_to (instance, route));
}

static char *
route_length_text (const ArkInstance *instance, guint route)
{
  return ark_format_distance (instance, route_length (instance, route));
}

static double
route_fuel (const ArkInstance *instance, guint route)
{
  return instance->routes[route].fuel;
}

static char *
route_fuel_text (const ArkInstance *instance, guint route)
{
  g_autofree char *obstacle = ark_route_obstacle (instance, route);
  g_autofree char *fuel = ark_format_count (instance->routes[route].fuel);

  return g_strconcat (obstacle ? "✕ " : "", ark_route_is_typed (instance, route) ? "✎ " : "", fuel,
                      NULL);
}

static const ArkItemColumn route_columns[] = {
  { { N_ ("From"), ark_text_cell_new }, .airport = route_from },
  { { N_ ("To"), ark_text_cell_new }, .airport = route_to },
  { { N_ ("Length"), ark_number_cell_new, 10 }, route_length_text, route_length },
  { { N_ ("Fuel cost"), ark_number_cell_new, 10 }, route_fuel_text, route_fuel, .is_cost = TRUE },
  { { 0 } },
};

static char *
cloud_position (const ArkInstance *instance, guint cloud)
{
  return format_position (instance, instance->clouds[cloud].position);
}

static double
cloud_latitude (const ArkInstance *instance, guint cloud)
{
  return -instance->clouds[cloud].position.lat;
}

static double
cloud_radius (const ArkInstance *instance, guint cloud)
{
  return instance->clouds[cloud].radius;
}

static char *
cloud_radius_text (const ArkInstance *instance, guint cloud)
{
  return ark_format_distance (instance, cloud_radius (instance, cloud));
}

static const ArkItemColumn cloud_columns[] = {
  { { N_ ("Cloud"), ark_text_cell_new }, ark_cloud_title },
  { { N_ ("Position"), ark_number_cell_new, 13 }, cloud_position, cloud_latitude },
  { { N_ ("Radius"), ark_number_cell_new, 9 }, cloud_radius_text, cloud_radius },
  { { 0 } },
};

const ArkItemColumn *
ark_item_columns (ArkKind kind)
{
  static const ArkItemColumn *const columns[] = { airport_columns, route_columns, cloud_columns };

  return columns[kind];
}
