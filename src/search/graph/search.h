/* The search for a proof in the `graph` model. Nothing here is trusted. */
#ifndef RAMIFY_SEARCH_GRAPH_SEARCH_H
#define RAMIFY_SEARCH_GRAPH_SEARCH_H

#include "base/deadline.h"
#include "check/graph/bounds.h"

struct outcome;

struct graph_result {
    const struct program *program;
    struct graph_witness witness;
    /* For each symbol: what check_group gave for that witness, or NULL. */
    const struct graph_bound **bounds;
    struct outcome *outcomes;
};

/* Certifies what it can of `roots` and all that they call, at the lowest degree
 * and then the strictest criterion. */
struct graph_result search_graph(struct arena *arena,
                                 const struct program *program, id_vec roots,
                                 enum criterion criterion,
                                 struct deadline deadline);

/* Adds a diagnostic that starts with `lead`, for a function that was searched
 * and has no bound: the call at fault, the condition it breaks, and why. */
void explain_graph(const struct graph_result *result, symbol_id function,
                   enum severity severity, const char *lead,
                   struct diags *diags);

#endif
