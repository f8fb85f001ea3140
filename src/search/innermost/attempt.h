/* Tries to count all the rules of one prepared system. */
#ifndef RAMIFY_SEARCH_INNERMOST_ATTEMPT_H
#define RAMIFY_SEARCH_INNERMOST_ATTEMPT_H

#include "search/innermost/prepare.h"
#include "search/innermost/question.h"

/* A question that gave no round. */
struct refusal {
    uint32_t most_degree;
    uint32_t efforts; /* the levels that are of no use */
};

/* What the attempts on one system keep for each other. */
struct progress {
    struct innermost_proof proof; /* the steps so far */
    struct table questions;
    VEC(struct refusal) refusals; /* numbered as the questions */

    /* After a failure: the cycles that no round could count, and the number of
     * places in the program whose rules were still on some uncounted cycle. */
    span_vec blamed;
    size_t open_places;
};

struct goal {
    uint32_t most_degree;
    uint32_t effort;
    struct deadline deadline;
    uint64_t *spent, most_spent; /* as questions measure it */
};

/* Keeps the steps whose degree is low enough, and adds more, in `arena`. True
 * if the proof is then complete. `trs` has had the proof's changes. */
bool attempt_proof(struct arena *arena, const struct trs *trs,
                   struct progress *progress, struct goal goal);

/* Looks for a proof of one round. That often has smaller constants than several
 * steps, which cannot tell that two rules exclude each other. */
bool attempt_single_round(struct arena *arena, const struct trs *trs,
                          struct innermost_proof *proof, struct goal goal);

#endif
