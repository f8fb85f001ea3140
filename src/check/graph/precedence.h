/* What one function's rules demand of the ranks and of `d`. */
#ifndef RAMIFY_CHECK_GRAPH_PRECEDENCE_H
#define RAMIFY_CHECK_GRAPH_PRECEDENCE_H

#include "check/graph/group.h"

/* The largest of some numbers, with the node that it belongs to. */
struct highest {
    uint32_t value;
    struct span span;
};

struct demands {
    struct highest rank;       /* of a label under a right root */
    struct highest right_side; /* |r| */
    struct highest callee_d;
};

/* Reads the ranks of the helpers that `function` calls from the witness. */
struct demands demands_of(const struct group_check *check,
                          const struct grs_function *function);

/* The rank that the witness gives to the left root of a function's rules. */
uint32_t stated_rank(const struct group *witness,
                     const struct grs_function *function);

/* Whether these rules are only the labels of a direct schema. */
static inline bool is_template(const struct grs_function *function)
{
    return function->role == ROLE_STEP && function->index == NONE;
}

#endif
