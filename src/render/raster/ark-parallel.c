#include "ark-parallel.h"

#define MOST_THREADS 8

/* For fewer rows, waking a thread costs more than it saves. */
#define LEAST_SHARED_ROWS 400

typedef struct
{
  ArkRowsFunc func;
  gconstpointer data;
  int n_rows;
  int next;              /* Atomic. */
  GAsyncQueue *finished; /* Gets an item once the last row is done. */
  int left;              /* Atomic. */
} Work;

static void
clear_work (gpointer work)
{
  g_async_queue_unref (((Work *) work)->finished);
}

/* A thread that wakes late finds nothing to do, so nobody waits for it. */
static void
take_runs (gpointer data, gpointer unused)
{
  Work *work = data;

  for (int first; (first = g_atomic_int_add (&work->next, ARK_ROWS_IN_RUN)) < work->n_rows;)
    {
      int count = MIN (ARK_ROWS_IN_RUN, work->n_rows - first);

      work->func (work->data, first, first + count);
      if (g_atomic_int_add (&work->left, -count) == count)
        g_async_queue_push (work->finished, work);
    }
  g_atomic_rc_box_release_full (work, clear_work);
}

static gpointer
new_pool (gpointer unused)
{
  int n_threads = (int) MIN (g_get_num_processors (), MOST_THREADS) - 1;

  return n_threads > 0 ? g_thread_pool_new (take_runs, NULL, n_threads, TRUE, NULL) : NULL;
}

void
ark_parallel_rows (int n_rows, ArkRowsFunc func, gconstpointer data)
{
  static GOnce once = G_ONCE_INIT;
  GThreadPool *pool = n_rows >= LEAST_SHARED_ROWS ? g_once (&once, new_pool, NULL) : NULL;
  Work *work;

  if (pool == NULL)
    {
      for (int first = 0; first < n_rows; first += ARK_ROWS_IN_RUN)
        func (data, first, MIN (first + ARK_ROWS_IN_RUN, n_rows));
      return;
    }
  work = g_atomic_rc_box_new (Work);
  *work = (Work){ func, data, n_rows, .finished = g_async_queue_new (), .left = n_rows };
  for (int i = 0; i < g_thread_pool_get_max_threads (pool); i++)
    g_thread_pool_push (pool, g_atomic_rc_box_acquire (work), NULL);
  take_runs (g_atomic_rc_box_acquire (work), NULL);
  g_async_queue_pop (work->finished);
  g_atomic_rc_box_release_full (work, clear_work);
}
