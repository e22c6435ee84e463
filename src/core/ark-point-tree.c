#include "ark-point-tree.h"

#define LEAF_SIZE 8

/* More than the depth of any tree, since each level halves the points. */
#define MAX_DEPTH 32

/* The box round the points from @first to before @end. The children of node i are 2i + 1 and
 * 2i + 2. */
typedef struct
{
  ArkVec low, high;
  guint first, end;
} Node;

struct _ArkPointTree
{
  GArray *points;
  Node *nodes;
};

static gboolean
is_leaf (const Node *node)
{
  return node->end - node->first <= LEAF_SIZE;
}

static Node
enclose (const ArkTreePoint *points, guint first, guint end)
{
  Node node = { { 1, 1, 1 }, { -1, -1, -1 }, first, end };

  for (guint i = first; i < end; i++)
    {
      ArkVec at = points[i].at, low = node.low, high = node.high;

      node.low = (ArkVec){ MIN (low.x, at.x), MIN (low.y, at.y), MIN (low.z, at.z) };
      node.high = (ArkVec){ MAX (high.x, at.x), MAX (high.y, at.y), MAX (high.z, at.z) };
    }
  return node;
}

static ArkVec
widest_axis (const Node *node)
{
  ArkVec size = ark_vec_mix (node->high, 1, node->low, -1);

  if (size.x >= size.y && size.x >= size.z)
    return (ArkVec){ 1, 0, 0 };
  return size.y >= size.z ? (ArkVec){ 0, 1, 0 } : (ArkVec){ 0, 0, 1 };
}

/* Quickselect. The pivot is random because points in order round a circle defeat a fixed one. */
static void
partition_at (ArkTreePoint *points, int low, int high, int middle, ArkVec axis, GRand *rand)
{
  while (low < high)
    {
      double pivot = ark_vec_dot (points[g_rand_int_range (rand, low, high + 1)].at, axis);
      int left = low, right = high;

      while (left <= right)
        if (ark_vec_dot (points[left].at, axis) < pivot)
          left++;
        else if (ark_vec_dot (points[right].at, axis) > pivot)
          right--;
        else
          {
            ArkTreePoint swapped = points[left];

            points[left++] = points[right];
            points[right--] = swapped;
          }
      low = right < middle ? left : low;
      high = middle < left ? right : high;
    }
}

ArkPointTree *
ark_point_tree_new (GArray *points)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (0);
  ArkPointTree *self = g_new (ArkPointTree, 1);
  ArkTreePoint *all = (gpointer) points->data;
  guint n_nodes = (2U << g_bit_storage ((MAX (points->len, 1) - 1) / LEAF_SIZE)) - 1;

  self->points = points;
  self->nodes = g_new0 (Node, n_nodes);
  self->nodes[0] = enclose (all, 0, points->len);
  for (guint i = 0; i < n_nodes; i++)
    {
      const Node *node = &self->nodes[i];
      guint middle = (node->first + node->end) / 2;

      if (is_leaf (node))
        continue;
      partition_at (all, node->first, node->end - 1, middle, widest_axis (node), rand);
      self->nodes[2 * i + 1] = enclose (all, node->first, middle);
      self->nodes[2 * i + 2] = enclose (all, middle, node->end);
    }
  return self;
}

void
ark_point_tree_free (ArkPointTree *self)
{
  g_array_unref (self->points);
  g_free (self->nodes);
  g_free (self);
}

static double
squared_chord (ArkVec a, ArkVec b)
{
  ArkVec chord = ark_vec_mix (a, 1, b, -1);

  return ark_vec_dot (chord, chord);
}

/* Never more than the squared chord to a point in the box, even after rounding. */
static double
squared_gap (const Node *node, ArkVec at)
{
  return squared_chord (at, (ArkVec){ CLAMP (at.x, node->low.x, node->high.x),
                                      CLAMP (at.y, node->low.y, node->high.y),
                                      CLAMP (at.z, node->low.z, node->high.z) });
}

static double
visit_leaf (const ArkPointTree *self, const Node *leaf, ArkVec centre, double reach,
            ArkTreePointFunc func, gpointer data)
{
  for (guint i = leaf->first; i < leaf->end; i++)
    {
      const ArkTreePoint *point = &g_array_index (self->points, ArkTreePoint, i);
      double chord2 = squared_chord (centre, point->at);

      if (chord2 < reach)
        reach = func (point, chord2, data);
    }
  return reach;
}

void
ark_point_tree_visit (const ArkPointTree *self, ArkVec centre, double reach, ArkTreePointFunc func,
                      gpointer data)
{
  guint stack[MAX_DEPTH] = { 0 };

  for (guint depth = 1; depth > 0;)
    {
      guint node = stack[--depth], left = 2 * node + 1, right = left + 1;
      gboolean left_first;

      if (squared_gap (&self->nodes[node], centre) >= reach)
        continue;
      if (is_leaf (&self->nodes[node]))
        {
          reach = visit_leaf (self, &self->nodes[node], centre, reach, func, data);
          continue;
        }
      left_first =
          squared_gap (&self->nodes[left], centre) <= squared_gap (&self->nodes[right], centre);
      stack[depth++] = left_first ? right : left;
      stack[depth++] = left_first ? left : right;
    }
}
