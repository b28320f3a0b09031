// OGDF as a peer.
//   ogdf spqr FILE VERTICES      blocks and SPQR trees of a "u v page" file: seconds, then S, P and R nodes
//   ogdf cluster FILE VERTICES   c-planarity of its red and blue copies: seconds; exit code 1 for no
//   ogdf nested FILE             the same for three counts, and then parents, homes and edges
//   ogdf vcolg                   1 or 0 for each vcolg line on standard input
// The seconds leave out reading.
#include <ogdf/basic/simple_graph_alg.h>
#include <ogdf/cluster/ClusterGraph.h>
#include <ogdf/cluster/sync_plan/ClusterPlanarity.h>
#include <ogdf/decomposition/StaticPlanarSPQRTree.h>

#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

using namespace ogdf;
using Clock = std::chrono::steady_clock;

static double since(Clock::time_point start) { return std::chrono::duration<double>(Clock::now() - start).count(); }

static std::vector<node> addNodes(Graph& graph, int count) {
    std::vector<node> nodes(count);
    for (node& v : nodes) v = graph.newNode();
    return nodes;
}

static int spqr(FILE* file, int n) {
    Graph graph;
    auto nodes = addNodes(graph, n);
    for (int u, v, page; fscanf(file, "%d%*[ ]%d %d", &u, &v, &page) == 3;) graph.newEdge(nodes[u], nodes[v]);
    auto start = Clock::now();
    EdgeArray<int> blockOf(graph);
    std::vector<std::vector<edge>> blocks(biconnectedComponents(graph, blockOf));
    for (edge e : graph.edges) blocks[blockOf[e]].push_back(e);
    NodeArray<node> copy(graph, nullptr);
    long s = 0, p = 0, r = 0;
    for (const auto& edges : blocks) {
        if (edges.size() < 3) continue;
        Graph block;
        for (edge e : edges) copy[e->source()] = copy[e->target()] = nullptr;
        auto inBlock = [&](node v) { return copy[v] ? copy[v] : copy[v] = block.newNode(); };
        for (edge e : edges) block.newEdge(inBlock(e->source()), inBlock(e->target()));
        StaticPlanarSPQRTree tree(block);
        s += tree.numberOfSNodes(), p += tree.numberOfPNodes(), r += tree.numberOfRNodes();
    }
    printf("%f %ld %ld %ld\n", since(start), s, p, r);
    return 0;
}

static bool isClusterPlanar(Graph& graph, const std::vector<node>& nodes, const std::vector<int>& side) {
    ClusterGraph clustered(graph);
    for (int which : {0, 1}) {
        SList<node> members;
        for (size_t v = 0; v < nodes.size(); v++)
            if (side[v] == which) members.pushBack(nodes[v]);
        if (!members.empty()) clustered.createCluster(members);
    }
    return SyncPlanClusterPlanarityModule().isClusterPlanarDestructive(clustered, graph);
}

static int copies(FILE* file, int n) {
    Graph graph;
    auto nodes = addNodes(graph, 2 * n);
    std::vector<int> side(2 * n);
    for (int v = 0; v < n; v++) side[n + v] = 1, graph.newEdge(nodes[v], nodes[n + v]);
    for (int u, v, page; fscanf(file, "%d%*[ ]%d %d", &u, &v, &page) == 3;)
        graph.newEdge(nodes[u + (page - 1) * n], nodes[v + (page - 1) * n]);
    auto start = Clock::now();
    bool yes = isClusterPlanar(graph, nodes, side);
    printf("%f\n", since(start));
    return !yes;
}

static int nested(FILE* file) {
    int clusterCount, n, m, number;
    if (fscanf(file, "%d %d %d", &clusterCount, &n, &m) != 3) return 2;
    Graph graph;
    auto nodes = addNodes(graph, n);
    ClusterGraph clustered(graph);
    std::vector<cluster> clusters{clustered.rootCluster()};
    for (; clusterCount > 0 && fscanf(file, "%d", &number) == 1; clusterCount--)
        clusters.push_back(clustered.newCluster(clusters[number]));
    for (node v : nodes)
        if (fscanf(file, "%d", &number) == 1) clustered.reassignNode(v, clusters[number]);
    for (int u, v; fscanf(file, "%d %d", &u, &v) == 2;) graph.newEdge(nodes[u], nodes[v]);
    auto start = Clock::now();
    bool yes = SyncPlanClusterPlanarityModule().isClusterPlanarDestructive(clustered, graph);
    printf("%f\n", since(start));
    return !yes;
}

static int vcolg() {
    for (int n, m; scanf("%d %d", &n, &m) == 2;) {
        Graph graph;
        auto nodes = addNodes(graph, n);
        std::vector<int> side(n);
        for (int& which : side)
            if (scanf("%d", &which) != 1) return 2;
        for (int u, v; m > 0 && scanf("%d %d", &u, &v) == 2; m--) graph.newEdge(nodes[u], nodes[v]);
        printf("%d\n", isClusterPlanar(graph, nodes, side));
    }
    return 0;
}

int main(int argc, char** argv) {
    std::string job = argc > 1 ? argv[1] : "";
    if (job == "vcolg") return vcolg();
    FILE* file = argc >= 3 ? fopen(argv[2], "r") : nullptr;
    if (file && job == "nested") return nested(file);
    if (!file || argc != 4) return 2;
    return (job == "spqr" ? spqr : copies)(file, std::stoi(argv[3]));
}
