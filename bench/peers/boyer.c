/* Embeds the uncoloured graph of a "u v page" file with Boyer's edge-addition suite.
 * Usage: boyer FILE VERTICES. Prints the seconds that embedding took, without reading, and without
 * putting the vertices back in their order. */
#include <planarity/graph.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int argc, char **argv) {
    FILE *file = argc == 3 ? fopen(argv[1], "r") : NULL;
    graphP graph = gp_New();
    if (!file || gp_InitGraph(graph, atoi(argv[2])) != OK) return 2;
    int first = gp_GetFirstVertex(graph), u, v, page;
    /* Lone names come last, and stand for vertices that the graph already has. */
    while (fscanf(file, "%d%*[ ]%d %d", &u, &v, &page) == 3)
        if (gp_AddEdge(graph, first + u, 0, first + v, 0) != OK) return 2;
    double start = now();
    int planar = gp_Embed(graph, EMBEDFLAGS_PLANAR) == OK;
    printf("%f\n", now() - start);
    return !planar;
}
