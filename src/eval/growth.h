/* How a function's steps grow: a search for its worst run at each size. The
 * same request always gives the same runs. */
#ifndef RAMIFY_EVAL_GROWTH_H
#define RAMIFY_EVAL_GROWTH_H

#include "eval/run.h"
#include "eval/sorts.h"

struct growth_request {
    const struct program *program;
    const struct sorts *sorts;
    uint32_t most_size; /* symbols in all arguments together */
    struct run_limits limits;
    /* An evaluator of either model. */
    struct run (*run)(const void *context, struct dag *terms, uint32_t start,
                      struct run_limits limits);
    const void *context;
    /* The time of its steps, in those of the innermost evaluator. */
    uint32_t slowness;
};

struct sample {
    uint32_t start;
    enum run_end end;
    uint64_t n, steps;
};

/* By rising `n`, each the worst that was found up to its `n`. The sizes stop
 * growing once a run meets a limit. Empty if no call is small enough. */
struct growth {
    struct dag terms;
    VEC(struct sample) samples;
};

static inline bool met_limit(struct sample sample)
{
    return sample.end == RUN_OUT_OF_STEPS || sample.end == RUN_OUT_OF_MEMORY;
}

struct growth measure_growth(struct arena *arena,
                             const struct growth_request *request);

#endif
