// Peer: the same problem through Boost.Graph's r_c_shortest_paths (Debian: libboost-graph-dev).
// Reads the contest format on standard input and prints the minimum time, or 0. It trusts its
// input.
#include <array>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/r_c_shortest_paths.hpp>
#include <cmath>
#include <cstdio>

struct Airport
{
  std::array<double, 3> at;
  int refuels;
};
struct Route
{
  int index, fuel;
  double length;
};
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, Airport, Route>;

struct Spent
{
  double length = 0;
  int fuel = 0;
};

bool
operator== (const Spent &a, const Spent &b)
{
  return a.length == b.length && a.fuel == b.fuel;
}

bool
operator<(const Spent &a, const Spent &b)
{
  return a.length != b.length ? a.length < b.length : a.fuel < b.fuel;
}

// Stop when the first label leaves the queue at the goal: the fastest way to ask Boost for the
// optimum.
class StopAtGoal : public boost::default_r_c_shortest_paths_visitor
{
  size_t goal;
  double speed;

public:
  StopAtGoal (size_t goal, double speed) : goal (goal), speed (speed) {}

  void
  on_label_popped (const boost::r_c_shortest_paths_label<Graph, Spent> &label, const Graph &)
  {
    if (label.resident_vertex != goal)
      return;
    printf ("%.10f\n", label.cumulated_resource_consumption.length / speed);
    exit (0);
  }
};

int
main ()
{
  int n, m, tank, start, goal;
  double speed;
  if (scanf ("%d %d %lf %d", &n, &m, &speed, &tank) != 4)
    return 2;
  Graph graph (n);
  for (int i = 0; i < n; i++)
    if (scanf ("%lf %lf %lf %d", &graph[i].at[0], &graph[i].at[1], &graph[i].at[2],
               &graph[i].refuels) != 4)
      return 2;
  for (int k = 0, a, b, fuel; k < m; k++)
    {
      if (scanf ("%d %d %d", &a, &b, &fuel) != 3)
        return 2;
      auto &p = graph[a - 1].at, &q = graph[b - 1].at;
      double sine = std::hypot (p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2],
                                p[0] * q[1] - p[1] * q[0]);
      double length = std::hypot (p[0], p[1], p[2]) *
                      std::atan2 (sine, p[0] * q[0] + p[1] * q[1] + p[2] * q[2]);
      add_edge (a - 1, b - 1, Route{ 2 * k, fuel, length }, graph);
      add_edge (b - 1, a - 1, Route{ 2 * k + 1, fuel, length }, graph);
    }
  if (scanf ("%d %d", &start, &goal) != 2)
    return 2;

  auto extend = [tank] (const Graph &g, Spent &next, const Spent &now, Graph::edge_descriptor e) {
    next = { now.length + g[e].length, now.fuel + g[e].fuel };
    if (next.fuel > tank)
      return false;
    if (g[target (e, g)].refuels)
      next.fuel = 0;
    return true;
  };
  auto dominates = [] (const Spent &a, const Spent &b) {
    return a.length <= b.length && a.fuel <= b.fuel;
  };
  StopAtGoal stop (goal - 1, speed);
  std::vector<Graph::edge_descriptor> path;
  Spent total;
  boost::r_c_shortest_paths (graph, get (boost::vertex_index, graph), get (&Route::index, graph),
                             start - 1, goal - 1, path, total, Spent{}, extend, dominates,
                             boost::default_r_c_shortest_paths_allocator (), stop);
  puts ("0");
}
