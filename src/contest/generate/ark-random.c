#include "ark-random.h"

/* SplitMix64, by Steele, Lea and Flood. */
static guint64
next_bits (ArkRandom *self)
{
  guint64 bits = self->state += G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);

  bits = (bits ^ (bits >> 30)) * G_GUINT64_CONSTANT (0xbf58476d1ce4e5b9);
  bits = (bits ^ (bits >> 27)) * G_GUINT64_CONSTANT (0x94d049bb133111eb);
  return bits ^ (bits >> 31);
}

ArkRandom
ark_random_start (guint64 seed, const char *topic)
{
  ArkRandom self = { seed };

  for (const char *letter = topic; *letter; letter++)
    self.state = next_bits (&self) ^ (guchar) *letter;
  return self;
}

guint
ark_random_between (ArkRandom *self, guint least, guint most)
{
  return least + (guint) (next_bits (self) % ((guint64) most - least + 1));
}

double
ark_random_real (ArkRandom *self, double least, double most)
{
  return least + (most - least) * ((double) (next_bits (self) >> 11) * 0x1p-53);
}
