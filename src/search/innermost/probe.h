/* Guesses from short runs how the cost of the start functions grows. A guess
 * only saves the search some effort: it can lose a proof, never make one. */
#ifndef RAMIFY_SEARCH_INNERMOST_PROBE_H
#define RAMIFY_SEARCH_INNERMOST_PROBE_H

#include "trs/trs.h"

struct growth_guess {
    bool explodes;         /* some run seems exponential or endless */
    uint32_t least_degree; /* that the runs seem to reach */
};

struct growth_guess probe_growth(const struct trs *trs);

/* sample.c: inputs and runs. */

enum {
    SEEDS = 16
};

struct value {
    uint32_t symbol;
    const struct value *arguments[];
};

struct sampler {
    const struct trs *trs;
    const id_vec *rules_of;
    id_vec constructors; /* all of them, for a system without sorts */
    bool *is_unbounded;  /* for each sort */
};

struct run_length {
    uint64_t steps, cost;
};

struct sampler sampler_start(const struct trs *trs);

/* Runs `function` on inputs of about `size` symbols each, whose shape `seed`
 * chooses, for at most `most_steps`. */
struct run_length sample_run(const struct sampler *sampler, uint32_t function,
                             uint32_t size, uint32_t seed, uint64_t most_steps);

/* run.c */
struct run_length probe_call(struct arena *arena, const struct sampler *sampler,
                             const struct value *call, uint64_t most_steps);

struct value *new_probe_value(struct arena *arena, uint32_t symbol,
                              uint32_t arity);

#endif
