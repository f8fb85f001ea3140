/* Which helpers of a strongly connected component to fold. */
#ifndef RAMIFY_SEARCH_GRAPH_FOLDING_H
#define RAMIFY_SEARCH_GRAPH_FOLDING_H

#include "base/components.h"
#include "search/graph/function_graph.h"

/* Both hold symbols. The folded form no cycle, and callees come first. */
struct folding {
    id_vec kept, folded;
};
typedef VEC(struct folding) folding_vec;

/* The first folds nothing. Each of up to `most` others folds all that it can,
 * around one function that it keeps. `place` is each vertex's index in its
 * component. */
folding_vec find_foldings(struct arena *arena,
                          const struct function_graph *graph,
                          const struct components *components,
                          const uint32_t *place, uint32_t component,
                          uint32_t most);

#endif
