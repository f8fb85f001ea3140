/* Who calls whom, among some functions and all that they call. */
#ifndef RAMIFY_SEARCH_GRAPH_CALL_GRAPH_H
#define RAMIFY_SEARCH_GRAPH_CALL_GRAPH_H

#include "program/program.h"

/* Vertices are numbered by their first rules, so that the order in which a file
 * declares its symbols makes no difference. */
struct call_graph {
    id_vec functions;    /* for each vertex */
    uint32_t *vertex_of; /* for each symbol, or NONE */
    id_vec *callees;     /* for each vertex: distinct vertices */
};

struct call_graph find_call_graph(struct arena *arena,
                                  const struct program *program, id_vec roots);

#endif
