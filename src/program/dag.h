/* Terms in which equal subterms are one node, so that `==` compares them. A
 * node is numbered after its children. Start as `{.arena = arena}`. */
#ifndef RAMIFY_PROGRAM_DAG_H
#define RAMIFY_PROGRAM_DAG_H

#include "base/vec.h"

struct dag_node {
    uint32_t label; /* a symbol, unless the owner says otherwise */
    uint32_t arity;
    uint32_t edges;
    uint32_t hash;
};

struct dag {
    struct arena *arena;
    VEC(struct dag_node) nodes;
    id_vec edges;
    uint32_t *slots; /* a node's number plus 1, or 0 */
    size_t slot_count, slots_taken;
};

/* The one node with this label and these children, which must not point into
 * the dag itself. */
uint32_t dag_make(struct dag *dag, uint32_t label, const uint32_t *children,
                  uint32_t arity);

/* That node if it has been made, else NONE. */
uint32_t dag_find(const struct dag *dag, uint32_t label,
                  const uint32_t *children, uint32_t arity);

static inline uint32_t dag_label(const struct dag *dag, uint32_t node)
{
    return dag->nodes.at[node].label;
}

static inline uint32_t dag_arity(const struct dag *dag, uint32_t node)
{
    return dag->nodes.at[node].arity;
}

static inline uint32_t dag_child(const struct dag *dag, uint32_t node,
                                 uint32_t position)
{
    return dag->edges.at[dag->nodes.at[node].edges + position];
}

#endif
