/* Who calls whom, among some functions and all that they call. */
#ifndef RAMIFY_SEARCH_GRAPH_FUNCTION_GRAPH_H
#define RAMIFY_SEARCH_GRAPH_FUNCTION_GRAPH_H

#include "program/program.h"

/* Vertices are numbered by their first rules, so that the order in which a file
 * declares its symbols makes no difference. */
struct function_graph {
    id_vec functions;    /* for each vertex */
    uint32_t *vertex_of; /* for each symbol, or NONE */
    id_vec *callees;     /* for each vertex: distinct vertices */
};

struct function_graph find_function_graph(struct arena *arena,
                                          const struct program *program,
                                          id_vec roots);

#endif
