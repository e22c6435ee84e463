#include "ark-stress.h"

#include "ark-layout.h"
#include "ark-shrink.h"
#include "ark-stress-report.h"

/* Of every 25 rounds, 21 are small, then 3 middling, and 1 as large as can be. */
#define ROUND_GROUP 25
#define MIDDLING_IN_GROUP 3
#define MOST_SMALL_AIRPORTS 14
#define MOST_MIDDLING_AIRPORTS 250

/* Shrinking may take this many time limits, and never has less than with the usual limit. */
#define SHRINKING_LIMITS 10

typedef struct
{
  const ArkStressOptions *options;
  ArkProgress progress;
  ArkRandom random;
  ArkStressStatus status;
  ArkStressStory story;
  gboolean cancelled;

  /* While shrinking. */
  GTimer *shrinking;
  ArkRuling ruling;
  double patience; /* The time limit for a candidate. */
  ArkTrial *smallest;
} Stress;

static double
shrinking_fraction (const Stress *self)
{
  double allowed = SHRINKING_LIMITS * fmax (self->story.time_limit, ARK_CONTEST_TIME_LIMIT);

  return fmin (1, g_timer_elapsed (self->shrinking, NULL) / allowed);
}

static gboolean
tell_status (double fraction_of_run, gpointer data)
{
  Stress *self = data;

  if (self->status.phase == ARK_STRESS_SHRINKING)
    self->status.fraction = shrinking_fraction (self);
  if (self->options->func && !self->cancelled)
    self->cancelled = !self->options->func (&self->status, self->options->data);
  return !self->cancelled;
}

static ArkTrial *
hold_trial (Stress *self, const ArkCase *test, double time_limit, GError **error)
{
  ArkTrial *trial = ark_trial_hold (test, self->options->argv, time_limit, &self->progress, error);

  if (trial && trial->ruling != ARK_RULING_TIME_OUT)
    self->story.slowest = fmax (self->story.slowest, trial->run->seconds);
  return trial;
}

/* The families that are small by default, in turn. */
static const ArkFamily *
nth_small_family (guint nth)
{
  for (guint i = 0;; i = (i + 1) % ark_family_count ())
    if (ark_family_get (i)->default_airports <= MOST_SMALL_AIRPORTS && nth-- == 0)
      return ark_family_get (i);
}

/* The traps take turns with tests left to chance, which find what no trap was set for. */
static void
plan_small_round (Stress *self, guint index, guint count)
{
  ArkStressStatus *status = &self->status;
  guint most = 4 + (guint) ((guint64) (MOST_SMALL_AIRPORTS - 3) * index / count);
  ArkRouteRange range;

  status->family = nth_small_family (index % 2 == 0 ? 0 : index / 2 % ROUND_GROUP);
  status->n_airports =
      ark_random_between (&self->random, MAX (most / 2, status->family->telling_airports), most);
  range = ark_family_routes (status->family, status->n_airports);
  status->n_routes = ark_random_between (&self->random, status->n_airports - 1,
                                         MIN (range.most, 3 * range.usual / 2));
}

static void
plan_round (Stress *self, guint index)
{
  ArkStressStatus *status = &self->status;
  guint n_large = status->n_rounds > 1 ? (status->n_rounds - 1) / ROUND_GROUP + 1 : 0;
  guint n_middling = status->n_rounds / ROUND_GROUP * MIDDLING_IN_GROUP;
  guint n_small = status->n_rounds - n_large - n_middling;

  status->round = index + 1;
  status->fraction = (double) index / status->n_rounds;
  if (index < n_small)
    {
      plan_small_round (self, index, n_small);
      return;
    }
  status->family = ark_family_get ((index - n_small) % ark_family_count ());
  status->n_airports = ARK_CONTEST_MAX_AIRPORTS;
  if (index < n_small + n_middling)
    status->n_airports =
        MOST_SMALL_AIRPORTS + (guint) ((guint64) (MOST_MIDDLING_AIRPORTS - MOST_SMALL_AIRPORTS) *
                                       (index - n_small + 1) / n_middling);
  status->n_routes = ark_family_routes (status->family, status->n_airports).usual;
}

static ArkTrial *
play_round (Stress *self, guint index, GError **error)
{
  g_autofree ArkCase *test = NULL;

  plan_round (self, index);
  self->story.status = self->status;
  self->story.seed = ark_random_between (&self->random, 1, G_MAXINT32);
  test = ark_family_lay_out (self->status.family, self->story.seed, self->status.n_airports,
                             self->status.n_routes);
  return hold_trial (self, test, self->story.time_limit, error);
}

static ArkShrinkReply
try_candidate (const ArkCase *candidate, gpointer data)
{
  Stress *self = data;
  g_autoptr (ArkTrial) trial = NULL;

  if (shrinking_fraction (self) < 1)
    trial = hold_trial (self, candidate, self->patience, NULL);
  if (trial == NULL)
    return ARK_SHRINK_STOP;
  if (trial->ruling != self->ruling)
    return ARK_SHRINK_REJECT;

  g_clear_pointer (&self->smallest, ark_trial_free);
  self->smallest = g_steal_pointer (&trial);
  self->status.n_airports = candidate->n_airports;
  self->status.n_routes = candidate->n_routes;
  return ARK_SHRINK_KEEP;
}

/* NULL where nothing smaller than @first fails. */
static ArkTrial *
shrink (Stress *self, const ArkTrial *first, double patience)
{
  self->ruling = first->ruling;
  self->patience = patience;
  self->status.phase = ARK_STRESS_SHRINKING;
  self->status.n_airports = first->test.n_airports;
  self->status.n_routes = first->test.n_routes;
  g_timer_start (self->shrinking);
  self->story.minimal = ark_shrink (&first->test, try_candidate, self);
  return g_steal_pointer (&self->smallest);
}

/* Waiting out the limit at every step would leave time for few. So a program that takes far longer
 * than it ever needed is presumed stuck, and only the outcome is given the full limit. Should that
 * finish after all, shrinking starts again with no presumption. */
static ArkTrial *
shrink_failure (Stress *self, const ArkTrial *first)
{
  double limit = self->story.time_limit;
  double patience = CLAMP (4 * self->story.slowest, limit / 20, limit);
  g_autoptr (ArkTrial) outcome = NULL;
  g_autoptr (ArkTrial) confirmed = NULL;

  if (first->ruling != ARK_RULING_TIME_OUT || patience == limit)
    return shrink (self, first, limit);

  outcome = shrink (self, first, patience);
  if (outcome == NULL)
    return NULL;
  confirmed = hold_trial (self, &outcome->test, limit, NULL);
  if (confirmed && confirmed->ruling == ARK_RULING_TIME_OUT)
    return g_steal_pointer (&confirmed);
  return shrink (self, first, limit);
}

ArkStressResult *
ark_stress (const ArkStressOptions *options, GError **error)
{
  g_autoptr (GTimer) timer = g_timer_new ();
  g_autoptr (ArkTrial) first = NULL;
  g_autoptr (ArkTrial) smallest = NULL;
  Stress self = {
    .options = options,
    .progress = { tell_status, &self },
    .random = ark_random_start (options->seed, "stress"),
    .status.n_rounds = options->rounds > 0 ? options->rounds : ARK_STRESS_DEFAULT_ROUNDS,
    .story.time_limit = options->time_limit > 0 ? options->time_limit : ARK_CONTEST_TIME_LIMIT,
    .shrinking = timer,
  };

  for (guint index = 0; first == NULL || first->ruling == ARK_RULING_PASSED; index++)
    {
      if (index == self.status.n_rounds)
        return ark_stress_report_pass (&self.story);
      g_clear_pointer (&first, ark_trial_free);
      first = play_round (&self, index, error);
      if (first == NULL)
        return NULL;
    }

  smallest = shrink_failure (&self, first);
  return ark_stress_report_failure (&self.story, smallest ? smallest : first);
}
