#include "search/innermost/probe.h"

enum {

    MOST_STARTS = 6,
    MOST_STEPS = 150000,
    MOST_STEPS_IN_ALL = 1200000,
    /* A doubled size that costs this many times more is past degree 5. */
    EXPLOSION = 45,
};

/* Entry `i + DOUBLED` is about twice entry `i`. */
static const uint32_t sizes[] = {1,  2,  3,  4,  5,  6,  8,
                                 10, 12, 16, 20, 24, 32, 40};
enum {
    DOUBLED = 3
};

/* The degree that a ratio of costs shows, if the sizes differ by a factor 2. */
static uint32_t degree_of(uint64_t small, uint64_t large)
{
    uint32_t degree = 0;

    while (small > 0 && 4 * large >= 3 * (small << (degree + 1)))
        degree++;
    return degree;
}

/* Runs on ever larger inputs of one shape, until a run does not end. */
static bool explodes(const struct sampler *sampler, uint32_t function,
                     uint32_t seed, uint64_t *spent)
{
    uint64_t costs[COUNT_OF(sizes)];

    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        struct run_length run =
            sample_run(sampler, function, sizes[i], seed, MOST_STEPS);

        *spent += run.steps;
        costs[i] = run.cost;
        if (run.steps < MOST_STEPS)
            continue;
        if (i <= DOUBLED)
            return run.cost >= MOST_STEPS / 100;
        return run.cost > EXPLOSION * costs[i - 1] ||
               costs[i - 1] > EXPLOSION * costs[i - 1 - DOUBLED];
    }
    return false;
}

struct growth_guess probe_growth(const struct trs *trs)
{
    struct sampler sampler = sampler_start(trs);
    struct growth_guess guess = {0};
    uint64_t spent = 0, small = 0, large = 0;
    uint32_t size = sizes[COUNT_OF(sizes) - 1];

    for (uint32_t i = 0; i < SEEDS * MOST_STARTS && spent < MOST_STEPS_IN_ALL;
         i++) {
        uint32_t seed = i / MOST_STARTS, start = i % MOST_STARTS;

        if (start >= trs->starts.count)
            continue;

        uint32_t function = trs->starts.at[start];
        struct run_length half =
            sample_run(&sampler, function, size / 2, seed, MOST_STEPS);
        struct run_length whole =
            half.steps < MOST_STEPS
                ? sample_run(&sampler, function, size, seed, MOST_STEPS)
                : half;

        spent += half.steps + whole.steps;
        if (whole.steps < MOST_STEPS) {
            small = half.cost > small ? half.cost : small;
            large = whole.cost > large ? whole.cost : large;
        } else if (explodes(&sampler, function, seed, &spent)) {
            guess.explodes = true;
            break;
        }
    }
    guess.least_degree = degree_of(small, large);
    return guess;
}
