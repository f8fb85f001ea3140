#include "program/dag.h"

#include <string.h>

static uint32_t hash_node(uint32_t label, const uint32_t *children,
                          uint32_t arity)
{
    uint64_t hash = (label + UINT64_C(1)) * 0x9e3779b97f4a7c15U;

    for (uint32_t i = 0; i < arity; i++)
        hash = ((hash >> 32 ^ hash) + children[i]) * 0x9e3779b97f4a7c15U;
    return (uint32_t)(hash >> 32);
}

/* The slot that holds the node, or the empty one where it belongs. */
static uint32_t *slot_of(const struct dag *dag, uint32_t hash, uint32_t label,
                         const uint32_t *children, uint32_t arity)
{
    for (size_t i = hash;; i++) {
        uint32_t *slot = &dag->slots[i & (dag->slot_count - 1)];

        if (*slot == 0)
            return slot;

        const struct dag_node *held = &dag->nodes.at[*slot - 1];

        if (held->hash != hash || held->label != label || held->arity != arity)
            continue;

        uint32_t same = 0;

        while (same < arity &&
               dag->edges.at[held->edges + same] == children[same])
            same++;
        if (same == arity)
            return slot;
    }
}

static void grow(struct dag *dag)
{
    size_t old = dag->slot_count * sizeof *dag->slots;
    size_t bytes = old > 0 ? 2 * old : 32 * sizeof *dag->slots;

    dag->slots = arena_grow(dag->arena, dag->slots, old, bytes);
    dag->slot_count = bytes / sizeof *dag->slots;
    memset(dag->slots, 0, bytes);
    for (uint32_t n = 0; n < dag->nodes.count; n++) {
        size_t i = dag->nodes.at[n].hash;

        while (dag->slots[i & (dag->slot_count - 1)] != 0)
            i++;
        dag->slots[i & (dag->slot_count - 1)] = n + 1;
    }
}

uint32_t dag_find(const struct dag *dag, uint32_t label,
                  const uint32_t *children, uint32_t arity)
{
    uint32_t hash = hash_node(label, children, arity);

    return dag->slots ? *slot_of(dag, hash, label, children, arity) - 1 : NONE;
}

uint32_t dag_make(struct dag *dag, uint32_t label, const uint32_t *children,
                  uint32_t arity)
{
    if (2 * dag->nodes.count >= dag->slot_count)
        grow(dag);

    uint32_t hash = hash_node(label, children, arity);
    uint32_t *slot = slot_of(dag, hash, label, children, arity);

    if (*slot == 0) {
        if (dag->nodes.count >= NONE - 1 || dag->edges.count >= NONE - arity)
            out_of_memory();
        PUSH(dag->arena, dag->nodes,
             (struct dag_node){label, arity, (uint32_t)dag->edges.count, hash});
        for (uint32_t i = 0; i < arity; i++)
            PUSH(dag->arena, dag->edges, children[i]);
        *slot = (uint32_t)dag->nodes.count;
    }
    return *slot - 1;
}
