/* The keys of a document's objects, and the checked values that they have. */
#pragma once

#include "ark-json.h"
#include "ark-loader.h"
#include "ark-number.h"

/* A document's lists: one for each ArkKind, and then what the planner avoids. */
enum
{
  ARK_LIST_AVOIDED_AIRPORTS = ARK_N_KINDS,
  ARK_LIST_AVOIDED_ROUTES,
  ARK_N_LISTS
};

typedef enum
{
  ARK_MEMBER_FROM, /* The keys of routes come first, as they are looked up most. */
  ARK_MEMBER_TO,
  ARK_MEMBER_FUEL,
  ARK_MEMBER_TYPED,
  ARK_MEMBER_PLANNED,
  ARK_MEMBER_FORMAT,
  ARK_MEMBER_VERSION,
  ARK_MEMBER_TITLE,
  ARK_MEMBER_NAME,
  ARK_MEMBER_CODE,
  ARK_MEMBER_LAT,
  ARK_MEMBER_LON,
  ARK_MEMBER_REFUEL,
  ARK_MEMBER_RADIUS,
  ARK_MEMBER_UNITS,
  ARK_MEMBER_SPEED,
  ARK_MEMBER_TANK,
  ARK_MEMBER_RATE,
  ARK_MEMBER_START,
  ARK_MEMBER_DESTINATION,
  ARK_MEMBER_LISTS, /* One for each list. */
  ARK_N_MEMBERS = ARK_MEMBER_LISTS + ARK_N_LISTS
} ArkMemberKey;

/* A place is this, for the document itself, or 1 << list for an item. */
#define ARK_IN_ROOT (1 << ARK_N_LISTS)

/* The value that an object has for a key. A value of null counts as absent. */
typedef struct
{
  const char *key; /* NULL until it is met. */
  ArkJsonToken value;
  guint n_children;
  JsonNode *node; /* See ark_members_load(). */
} ArkMember;

static inline gboolean
ark_member_is_given (const ArkMember *member)
{
  return member->value.type != ARK_JSON_NULL;
}

gboolean ark_member_is_true (const ArkMember *member);
gboolean ark_member_is_text (const ArkMember *member, const char *text);

/* @expected is a whole clause, such as “expected a number”. */
gboolean ark_member_refuse (ArkLoader *loader, const ArkMember *member, const char *expected);

/* ARK_N_MEMBERS where @place has no such key. */
ArkMemberKey ark_member_find_key (guint place, const ArkJsonToken *token);

void ark_members_take (ArkLoader *loader, ArkMember *members, guint place,
                       const ArkJsonValue *value);

/* Gives each member its value, which lasts until @parser is next used. */
void ark_members_load (ArkMember *members, JsonParser *parser);

gboolean ark_members_check_required (ArkLoader *loader, const ArkMember *members, guint place,
                                     guint line);

/* That @item, whose @members these are, is an object with all that its @list requires. */
gboolean ark_members_check_item (ArkLoader *loader, const ArkMember *members, guint list,
                                 const ArkJsonToken *item);

gboolean ark_member_get_number (ArkLoader *loader, const ArkMember *member, ArkNumberRule rule,
                                double *number);
gboolean ark_member_get_fuel (ArkLoader *loader, const ArkMember *member, guint min, guint *fuel);

/* Leaves @airport as it is where @member is absent. */
gboolean ark_member_get_airport (ArkLoader *loader, const ArkMember *member, guint *airport);

gboolean ark_member_get_text (ArkLoader *loader, const ArkMember *member, const char **text);
gboolean ark_members_get_position (ArkLoader *loader, const ArkMember *lat, const ArkMember *lon,
                                   ArkPosition *position);
