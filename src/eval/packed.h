/* Packed terms: a dag in which one node may stand for `s^N(base)`. Such a node
 * has a marked label and N in place of a second child, so a packed term must
 * be read through this header. Every plain term is a packed term too. */
#ifndef RAMIFY_EVAL_PACKED_H
#define RAMIFY_EVAL_PACKED_H

#include <stdbool.h>

#include "program/dag.h"

#define PACKED_MARK (UINT32_C(1) << 31)

static inline uint32_t packed_symbol(const struct dag *terms, uint32_t node)
{
    return dag_label(terms, node) & ~PACKED_MARK;
}

static inline bool is_packed(const struct dag *terms, uint32_t node)
{
    return dag_label(terms, node) & PACKED_MARK;
}

/* How many of the node's children are terms. */
static inline uint32_t packed_arity(const struct dag *terms, uint32_t node)
{
    return is_packed(terms, node) ? 1 : dag_arity(terms, node);
}

/* How many times the node applies its symbol. */
static inline uint32_t packed_times(const struct dag *terms, uint32_t node)
{
    return is_packed(terms, node) ? dag_child(terms, node, 1) : 1;
}

/* `symbol^times(base)`, for a unary symbol. Equal terms that are made with this
 * throughout are one node. */
static inline uint32_t packed_make(struct dag *terms, uint32_t symbol,
                                   uint32_t times, uint32_t base)
{
    if (packed_symbol(terms, base) == symbol) {
        times += packed_times(terms, base);
        base = dag_child(terms, base, 0);
    }
    if (times == 1)
        return dag_make(terms, symbol, &base, 1);
    return dag_make(terms, symbol | PACKED_MARK, (uint32_t[]){base, times}, 2);
}

#endif
