/* The proofs of one group, given the bounds of what it calls. */
#ifndef RAMIFY_SEARCH_GRAPH_PROOFS_H
#define RAMIFY_SEARCH_GRAPH_PROOFS_H

#include "search/graph/attempt.h"

/* A table has one least separation, and a chain may have several minimal ones.
 */
struct proofs {
    VEC(const struct proof *) accepted;
    const struct miss *miss; /* the nearest one */
};

/* The list lives in `scratch`, and the proofs in the prover's arena. */
struct proofs prove_group(const struct prover *prover, struct arena *scratch,
                          id_vec functions, id_vec folded);

/* Whether every normal argument in `a` is normal in `b`. */
bool separation_within(const bool *a, const bool *b, uint32_t arity);

#endif
