#include "search/innermost/patterns.h"

#include "search/innermost/circuit.h"

static const struct {
    int conflicts;
    size_t most_gates;
} efforts[EFFORT_LEVELS] = {
    {1000, 20000},
    {3000, 60000},
    {20000, 150000},
    {150000, 300000},
};

/* Constant bits that stand for "as many as the largest term needs". */
enum {
    FITTED = 0
};

static const struct {
    uint32_t least_effort;
    struct pattern pattern;
} patterns[] = {
    /* kind, cut, dimension; degree of sizes, costs; bits of a coefficient, a
     * constant, the circuit; branching */
    {0, {COUNT_ROUND, false, 1, 1, 1, 1, 2, 4, BRANCH_NEVER}},
    {0, {COUNT_ROUND, false, 1, 1, 1, 2, 3, 6, BRANCH_NEVER}},
    {0, {COUNT_SIGNED, false, 1, 1, 1, 1, 2, 4, BRANCH_NEVER}},
    {0, {COUNT_POTENTIAL, false, 1, 1, 1, 2, 3, 5, BRANCH_NEVER}},
    {0, {COUNT_ROUND, false, 1, 1, 1, 2, FITTED, 5, BRANCH_NEVER}},
    {0, {COUNT_SIGNED, false, 1, 1, 1, 1, FITTED, 3, BRANCH_NEVER}},
    {0, {COUNT_ROUND, true, 1, 1, 1, 1, 2, 4, BRANCH_NEVER}},
    {0, {COUNT_ROUND, false, 1, 1, 2, 1, 2, 4, BRANCH_NEVER}},
    {0, {COUNT_SIGNED, true, 1, 1, 1, 1, 2, 4, BRANCH_NEVER}},
    {0, {COUNT_ROUND, true, 1, 1, 1, 2, 3, 6, BRANCH_NEVER}},
    {0, {COUNT_ROUND, true, 1, 1, 1, 2, FITTED, 5, BRANCH_NEVER}},
    {0, {COUNT_ROUND, true, 1, 1, 1, 1, 2, 4, BRANCH_BY_ARGUMENT}},
    {0, {COUNT_ROUND, false, 2, 1, 1, 1, 2, 4, BRANCH_NEVER}},
    {1, {COUNT_ROUND, false, 1, 1, 1, 1, 2, 4, BRANCH_BY_ARGUMENT}},
    {1, {COUNT_SIGNED, false, 1, 1, 1, 2, 3, 6, BRANCH_NEVER}},
    {1, {COUNT_ROUND, true, 2, 1, 1, 1, 2, 4, BRANCH_NEVER}},
    {1, {COUNT_POTENTIAL, false, 2, 1, 1, 1, 2, 4, BRANCH_NEVER}},
    {1, {COUNT_ROUND, true, 1, 2, 2, 1, 2, 4, BRANCH_NEVER}},
    {1, {COUNT_ROUND, false, 1, 2, 2, 2, 2, 5, BRANCH_NEVER}},
    {1, {COUNT_ROUND, true, 1, 1, 1, 1, 2, 4, BRANCH_AND_SUM}},
    {1, {COUNT_ROUND, false, 1, 1, 1, 1, 2, 4, BRANCH_AND_SUM}},
    {1, {COUNT_ROUND, false, 1, 1, 2, 2, FITTED, 6, BRANCH_NEVER}},
    {1, {COUNT_ROUND, false, 1, 2, 3, 1, 1, 4, BRANCH_NEVER}},
    {2, {COUNT_POTENTIAL, false, 2, 1, 1, 2, 3, 5, BRANCH_NEVER}},
    {2, {COUNT_POTENTIAL, false, 1, 2, 2, 2, 3, 6, BRANCH_NEVER}},
    {2, {COUNT_SIGNED, true, 1, 1, 1, 2, 3, 6, BRANCH_NEVER}},
    {2, {COUNT_ROUND, true, 1, 2, 2, 2, 2, 5, BRANCH_NEVER}},
    {2, {COUNT_ROUND, false, 2, 1, 1, 2, 2, 5, BRANCH_NEVER}},
    {2, {COUNT_ROUND, false, 3, 1, 1, 1, 1, 3, BRANCH_NEVER}},
    {2, {COUNT_ROUND, true, 1, 2, 3, 2, 2, 6, BRANCH_NEVER}},
    {2, {COUNT_ROUND, false, 1, 2, 3, 2, 2, 6, BRANCH_NEVER}},
};

size_t pattern_count(void)
{
    return COUNT_OF(patterns);
}

/* The bits of the size of the largest term. */
static uint32_t bits_of_terms(const struct ledger *ledger)
{
    uint32_t bits = 0;

    for (size_t r = 0; r < ledger->trs->rules.count; r++) {
        const struct trs_rule *rule = &ledger->trs->rules.at[r];

        while (ledger->graph.rules[r].reached &&
               (rule->left->size | rule->right->size) >> bits > 0)
            bits++;
    }
    return bits;
}

/* False if the terms are small enough for the other patterns. */
static bool fit_constants(struct pattern *pattern, const struct ledger *ledger)
{
    enum {
        SMALL_BITS = 3
    };
    uint32_t bits = bits_of_terms(ledger);

    pattern->constant_bits = bits + pattern->cost_degree;
    pattern->circuit_bits += bits;
    return bits > SMALL_BITS && pattern->circuit_bits <= MOST_BITS;
}

bool choose_pattern(struct question *question, size_t index, uint32_t effort)
{
    struct pattern *pattern = &question->pattern;

    *pattern = patterns[index].pattern;
    question->conflicts = efforts[effort].conflicts;
    question->most_gates = efforts[effort].most_gates;
    if (effort < patterns[index].least_effort ||
        (pattern->cost_degree > 1 &&
         pattern->cost_degree > question->most_degree))
        return false;
    return pattern->constant_bits != FITTED ||
           fit_constants(pattern, question->ledger);
}
