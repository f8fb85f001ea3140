/* The search for one group of mutually recursive functions. */
#ifndef RAMIFY_SEARCH_INNERMOST_TASK_H
#define RAMIFY_SEARCH_INNERMOST_TASK_H

#include "search/innermost/attempt.h"
#include "search/innermost/probe.h"

struct innermost_miss {
    const struct rule *improper; /* a rule that bars every bound */
    span_vec blamed;
    bool explodes, is_too_large;
};

struct line;

struct task {
    id_vec starts;
    struct line *lines; /* one for each recipe, once the task has begun */

    uint32_t recipe; /* to try early; then, the one that gave a proof */

    bool is_probed;
    struct growth_guess guess;

    bool is_solved, is_polished;
    struct innermost_proof best;
    const struct poly **bounds; /* that `best` gives, for each start */
    const struct poly *bound;   /* the largest of them */
    int64_t work;               /* of checking `best` */
    uint64_t spent_solving, spent_lowering;
    uint32_t lowering_efforts; /* the levels that have been tried */
    struct innermost_miss miss;
};

struct session {
    struct arena *arena;
    const struct program *program;
    struct deadline deadline;
    uint64_t spent_lowering, spent_polishing;
    int64_t work; /* that checking more proofs may still take */
};

/* Looks for any proof. */
void solve_task(struct session *session, struct task *task, uint32_t effort);

/* Only makes the cheapest attempt. */
void glance_at_task(struct session *session, struct task *task);

/* Looks for proofs of ever lower degree, but not below `least_degree`. */
void lower_task(struct session *session, struct task *task, uint32_t effort,
                uint32_t least_degree);

/* Looks for smaller constants. */
void polish_task(struct session *session, struct task *task);

#endif
