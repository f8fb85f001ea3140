/* The `innermost` model, as plainly as it can be written: a graph of pointers,
 * whose reachable nodes are counted afresh after every step. */
#ifndef RAMIFY_TESTS_EVAL_NAIVE_H
#define RAMIFY_TESTS_EVAL_NAIVE_H

#include "eval/run.h"

/* The limit of a run, which also bounds the evaluator's recursion. */
enum {
    MOST_STEPS = 60
};

/* `start` is a call on small constructor terms, and alone in its dag. */
struct run run_naively(const struct program *program, struct dag *terms,
                       uint32_t start);

#endif
