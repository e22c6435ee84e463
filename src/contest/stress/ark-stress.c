#include "ark-stress.h"

#include "ark-families.h"
#include "ark-shrink.h"
#include "ark-stress-report.h"

/* Of every 22 rounds, 18 are small, then 3 middling, and 1 as large as can be. */
#define ROUND_GROUP 22
#define MIDDLING_IN_GROUP 3
#define MOST_SMALL_AIRPORTS 14
#define MOST_MIDDLING_AIRPORTS 250

/* Shrinking may last this many times the time limit, or the contest's limit if that is longer. */
#define SHRINKING_LIMITS 10

typedef struct
{
  const ArkStressOptions *options;
  ArkProgress progress;
  ArkRandom random;
  ArkStressStatus status;
  ArkStressRecord record;
  gboolean cancelled;

  /* While shrinking. */
  GTimer *shrinking;
  ArkRuling ruling;
  double candidate_limit; /* The time limit for a candidate. */
  ArkTrial *smallest;
} Stress;

static double
shrinking_fraction (const Stress *self)
{
  double allowed = SHRINKING_LIMITS * fmax (self->record.time_limit, ARK_CONTEST_TIME_LIMIT);

  return fmin (1, g_timer_elapsed (self->shrinking, NULL) / allowed);
}

static gboolean
report_status (double fraction_of_run, gpointer data)
{
  Stress *self = data;

  if (self->status.phase == ARK_STRESS_SHRINKING)
    self->status.fraction = shrinking_fraction (self);
  if (self->options->func && !self->cancelled)
    self->cancelled = !self->options->func (&self->status, self->options->data);
  return !self->cancelled;
}

static ArkTrial *
run_trial (Stress *self, const ArkCase *test, double time_limit, GError **error)
{
  ArkStressOptions options = *self->options;
  ArkTrial *trial;

  options.time_limit = time_limit;
  options.memory_limit = self->record.memory_limit;
  trial = ark_trial_run_case (test, &options, &self->progress, error);
  if (trial && self->status.phase == ARK_STRESS_TESTING &&
      trial->run->least_mebibytes > self->record.largest)
    {
      self->record.largest = trial->run->least_mebibytes;
      self->record.largest_round = self->status.round;
    }
  if (trial && trial->ruling != ARK_RULING_TIME_OUT)
    self->record.slowest = fmax (self->record.slowest, trial->run->seconds);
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

/* Edge cases alternate with random tests, which find the mistakes that no edge case aims at. */
static void
plan_small_round (Stress *self, guint index, guint count)
{
  ArkStressStatus *status = &self->status;
  guint most = 4 + (guint) ((guint64) (MOST_SMALL_AIRPORTS - 3) * index / count);
  ArkRouteRange range;

  status->family = nth_small_family (index % 2 == 0 ? 0 : index / 2 % ROUND_GROUP);
  most = MAX (most, status->family->trait_airports);
  status->n_airports =
      ark_random_between (&self->random, MAX (most / 2, status->family->trait_airports), most);
  range = ark_family_routes (status->family, status->n_airports);
  status->n_routes = ark_random_between (&self->random, status->n_airports - 1,
                                         MIN (range.most, 3 * range.usual / 2));
}

/* Errors of rounding add up over a long flight, so even a short run has those families at size. */
static const ArkFamily *
nth_family (guint nth)
{
  guint first = ark_family_find ("long-haul", NULL) - ark_family_get (0);

  return ark_family_get ((first + nth) % ark_family_count ());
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
  status->family = nth_family (index - n_small - (index < n_small + n_middling ? 0 : n_middling));
  status->n_airports = ARK_CONTEST_MAX_AIRPORTS;
  if (index < n_small + n_middling)
    status->n_airports =
        MOST_SMALL_AIRPORTS + (guint) ((guint64) (MOST_MIDDLING_AIRPORTS - MOST_SMALL_AIRPORTS) *
                                       (index - n_small + 1) / n_middling);
  status->n_routes = ark_family_routes (status->family, status->n_airports).usual;
}

static ArkTrial *
run_round (Stress *self, guint index, GError **error)
{
  g_autofree ArkCase *test = NULL;

  plan_round (self, index);
  self->record.status = self->status;
  self->record.seed = ark_random_between (&self->random, 1, G_MAXINT32);
  test = ark_family_lay_out (self->status.family, self->record.seed, self->status.n_airports,
                             self->status.n_routes);
  return run_trial (self, test, self->record.time_limit, error);
}

static ArkShrinkReply
try_candidate (const ArkCase *candidate, gpointer data)
{
  Stress *self = data;
  g_autoptr (ArkTrial) trial = NULL;

  if (shrinking_fraction (self) < 1)
    trial = run_trial (self, candidate, self->candidate_limit, NULL);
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
shrink (Stress *self, const ArkTrial *first, double candidate_limit)
{
  self->ruling = first->ruling;
  self->candidate_limit = candidate_limit;
  if (first->ruling == ARK_RULING_MEMORY)
    self->record.memory_limit = first->memory_limit;
  self->status.phase = ARK_STRESS_SHRINKING;
  self->status.n_airports = first->test.n_airports;
  self->status.n_routes = first->test.n_routes;
  g_timer_start (self->shrinking);
  self->record.minimal = ark_shrink (&first->test, try_candidate, self);
  return g_steal_pointer (&self->smallest);
}

/* Waiting for the time limit at every step is too slow, so candidates get a shorter limit and only
 * the result gets the full one. If it then finishes, shrinking restarts at the full limit. */
static ArkTrial *
shrink_failure (Stress *self, const ArkTrial *first)
{
  double limit = self->record.time_limit;
  double candidate_limit = CLAMP (4 * self->record.slowest, limit / 20, limit);
  g_autoptr (ArkTrial) outcome = NULL;
  g_autoptr (ArkTrial) confirmed = NULL;

  if (first->ruling != ARK_RULING_TIME_OUT || candidate_limit == limit)
    return shrink (self, first, limit);

  outcome = shrink (self, first, candidate_limit);
  if (outcome == NULL)
    return NULL;
  confirmed = run_trial (self, &outcome->test, limit, NULL);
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
    .progress = { report_status, &self },
    .random = ark_random_start (options->seed, "stress"),
    .status.n_rounds = options->rounds > 0 ? options->rounds : ARK_STRESS_DEFAULT_ROUNDS,
    .record.time_limit = options->time_limit > 0 ? options->time_limit : ARK_CONTEST_TIME_LIMIT,
    .record.memory_limit = options->memory_limit,
    .shrinking = timer,
  };

  for (guint index = 0; first == NULL || first->ruling == ARK_RULING_PASSED; index++)
    {
      if (index == self.status.n_rounds)
        return ark_stress_report_pass (&self.record);
      g_clear_pointer (&first, ark_trial_free);
      first = run_round (&self, index, error);
      if (first == NULL)
        return NULL;
    }

  smallest = shrink_failure (&self, first);
  return ark_stress_report_failure (&self.record, smallest ? smallest : first);
}
