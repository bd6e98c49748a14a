// Boost.Graph's Dijkstra on compressed sparse rows, stopping at the target, behind a C interface for each weight type.
// Like our own distance query, it records no parents.
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <cstdint>
#include <limits>
#include <vector>

namespace {

// An exception is the way that Boost.Graph documents for ending a search.
struct TargetSettled {};

struct StopAt : boost::default_dijkstra_visitor {
    unsigned target;
    explicit StopAt(unsigned node) : target(node) {}
    template <class Graph>
    void examine_vertex(unsigned node, const Graph&) const { if (node == target) throw TargetSettled(); }
};

template <class Weight>
struct Search {
    struct Arc { Weight weight; };
    using Graph =
        boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Arc, boost::no_property, unsigned, unsigned>;

    Graph graph;
    std::vector<Weight> distances;

    static Search* create(int node_count, int arc_count, const int* tails, const int* heads, const Weight* weights) {
        std::vector<std::pair<unsigned, unsigned>> ends;
        std::vector<Arc> arcs;
        for (int arc = 0; arc < arc_count; arc++) {
            ends.emplace_back(tails[arc], heads[arc]);
            arcs.push_back({weights[arc]});
        }
        return new Search{Graph(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), arcs.begin(), node_count),
                          std::vector<Weight>(node_count)};
    }

    // Writes the distance, and returns whether there is a route.
    bool find(int source, int target, bool uses_color_map, Weight* distance) {
        auto ids = get(boost::vertex_index, graph);
        auto weights = get(&Arc::weight, graph);
        auto distance_map = boost::make_iterator_property_map(distances.begin(), ids);
        try {
            if (uses_color_map) {
                boost::dijkstra_shortest_paths(graph, source,
                    boost::weight_map(weights).distance_map(distance_map).visitor(StopAt(target)));
            } else {
                boost::dijkstra_shortest_paths_no_color_map(graph, source,
                    boost::weight_map(weights).distance_map(distance_map).visitor(StopAt(target)));
            }
        } catch (const TargetSettled&) {
        }
        *distance = distances[target];
        return *distance != std::numeric_limits<Weight>::max();
    }
};

}

// The functions end in the name that .NET has for the weight type.
#define EXPORT_SEARCH(Name, Weight) \
    extern "C" Search<Weight>* create_##Name( \
        int node_count, int arc_count, const int* tails, const int* heads, const Weight* weights) { \
        return Search<Weight>::create(node_count, arc_count, tails, heads, weights); \
    } \
    extern "C" int find_##Name(Search<Weight>* search, int source, int target, int uses_color_map, Weight* distance) { \
        return search->find(source, target, uses_color_map, distance); \
    } \
    extern "C" void destroy_##Name(Search<Weight>* search) { delete search; }

EXPORT_SEARCH(Int32, std::int32_t)
EXPORT_SEARCH(Int64, std::int64_t)
EXPORT_SEARCH(Single, float)
EXPORT_SEARCH(Double, double)
