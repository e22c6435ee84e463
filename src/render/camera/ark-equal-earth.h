/* The Equal Earth projection of the unit sphere (Šavrič, Patterson and Jenny, 2018). Each parallel
 * is a straight line, along which x is in proportion to the longitude. */
#pragma once

/* From the middle of the map to its edges. */
#define ARK_EQUAL_EARTH_HALF_WIDTH 2.7066299836960748
#define ARK_EQUAL_EARTH_HALF_HEIGHT 1.3173627591574128

typedef struct
{
  double sine;    /* Of the latitude. */
  double y;       /* North of the equator. */
  double stretch; /* The x of one radian of longitude. */
} ArkParallel;

ArkParallel ark_parallel_of_sine (double sine);

/* Beyond the map, it is the nearer pole. */
ArkParallel ark_parallel_at (double y);
