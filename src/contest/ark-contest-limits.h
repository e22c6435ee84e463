/* The limits of the contest task. They decide what is a legal test, and bind nothing else. */
#pragma once

#define ARK_CONTEST_MIN_AIRPORTS 2
#define ARK_CONTEST_MAX_AIRPORTS 1000
#define ARK_CONTEST_MAX_ROUTES 10000
#define ARK_CONTEST_MAX_FUEL_AIRPORTS 20
#define ARK_CONTEST_MAX_TANK 1000
#define ARK_CONTEST_MAX_SPEED 1000
#define ARK_CONTEST_SPEED_DECIMALS 3
#define ARK_CONTEST_MAX_COORDINATE 100
#define ARK_CONTEST_COORDINATE_DECIMALS 18
#define ARK_CONTEST_RADIUS_TOLERANCE 1e-10
#define ARK_CONTEST_MIN_LENGTH 1e-6

/* What the judge allows a solution: an absolute error, seconds, and mebibytes. */
#define ARK_CONTEST_TOLERANCE 1e-4
#define ARK_CONTEST_TIME_LIMIT 2.0
#define ARK_CONTEST_MEMORY_LIMIT 128
