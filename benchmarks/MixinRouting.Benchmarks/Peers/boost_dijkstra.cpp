// Boost.Graph's Dijkstra on compressed sparse rows, stopping at the target, behind a C interface.
// Like our own distance query, it records no parents.
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <vector>

namespace {

struct Arc { int weight; };
using Graph =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Arc, boost::no_property, unsigned, unsigned>;

struct Search {
    Graph graph;
    std::vector<int> distances;
};

// An exception is the way that Boost.Graph documents for ending a search.
struct TargetSettled {};

struct StopAt : boost::default_dijkstra_visitor {
    unsigned target;
    explicit StopAt(unsigned node) : target(node) {}
    void examine_vertex(unsigned node, const Graph&) const { if (node == target) throw TargetSettled(); }
};

}

extern "C" {

void* boost_create(int node_count, int arc_count, const int* tails, const int* heads, const int* weights) {
    std::vector<std::pair<unsigned, unsigned>> ends;
    std::vector<Arc> arcs;
    for (int arc = 0; arc < arc_count; arc++) {
        ends.emplace_back(tails[arc], heads[arc]);
        arcs.push_back({weights[arc]});
    }
    return new Search{Graph(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), arcs.begin(), node_count),
                      std::vector<int>(node_count)};
}

// The distance, or INT_MAX where there is no route.
int boost_distance(void* handle, int source, int target, int uses_color_map) {
    Search& search = *static_cast<Search*>(handle);
    auto ids = get(boost::vertex_index, search.graph);
    auto weights = get(&Arc::weight, search.graph);
    auto distances = boost::make_iterator_property_map(search.distances.begin(), ids);
    try {
        if (uses_color_map) {
            boost::dijkstra_shortest_paths(search.graph, source,
                boost::weight_map(weights).distance_map(distances).visitor(StopAt(target)));
        } else {
            boost::dijkstra_shortest_paths_no_color_map(search.graph, source,
                boost::weight_map(weights).distance_map(distances).visitor(StopAt(target)));
        }
    } catch (const TargetSettled&) {
    }
    return search.distances[target];
}

void boost_destroy(void* handle) { delete static_cast<Search*>(handle); }

}
