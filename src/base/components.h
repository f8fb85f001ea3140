/* The strongly connected components of a graph with numbered vertices. */
#ifndef RAMIFY_BASE_COMPONENTS_H
#define RAMIFY_BASE_COMPONENTS_H

#include "base/vec.h"

struct components {
    uint32_t count;
    uint32_t *of;     /* for each vertex; no edge leads to a later component */
    id_vec *vertices; /* for each component, in rising order */
};

/* `successors[v]` lists the ends of the edges from `v`. Linear time. */
struct components find_components(struct arena *arena, const id_vec *successors,
                                  uint32_t vertex_count);

#endif
