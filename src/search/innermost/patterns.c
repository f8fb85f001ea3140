#include "search/innermost/patterns.h"

#include "search/innermost/number.h"

static const struct {
    int conflicts;
    size_t most_gates;
} efforts[EFFORT_LEVELS] = {
    {1000, 40000},
    {3000, 100000},
    {15000, 250000},
    {100000, 400000},
};

enum {
    /* Constants as large as the deepest constructor term asks for. */
    FITTED = 0,
    SHALLOW = 5,
};

static const struct {
    uint32_t least_effort;
    struct pattern pattern;
} patterns[] = {
    /* kind, cut, dimension; degree of sizes, of costs; largest coefficient,
     * constant, intermediate value; branching */
    {0, {COUNT_ROUND, false, 1, 1, 1, 1, 3, 7, BRANCH_NEVER}},
    {0, {COUNT_ROUND, true, 1, 1, 1, 1, 2, 7, BRANCH_NEVER}},
    {0, {COUNT_SIGNED, false, 1, 1, 1, 1, 2, 7, BRANCH_NEVER}},
    {0, {COUNT_POTENTIAL, false, 1, 1, 1, 2, 3, 9, BRANCH_NEVER}},
    {0, {COUNT_ROUND, false, 1, 1, 2, 1, 2, 7, BRANCH_NEVER}},
    {0, {COUNT_SIGNED, true, 1, 1, 1, 1, 2, 7, BRANCH_NEVER}},
    {0, {COUNT_ROUND, false, 1, 1, 1, 3, 4, 12, BRANCH_NEVER}},
    {0, {COUNT_ROUND, true, 1, 1, 1, 3, 3, 12, BRANCH_NEVER}},
    {0, {COUNT_ROUND, false, 1, 1, 1, 1, FITTED, 0, BRANCH_NEVER}},
    {0, {COUNT_ROUND, true, 1, 1, 1, 1, FITTED, 0, BRANCH_NEVER}},
    {0, {COUNT_SIGNED, false, 1, 1, 1, 1, FITTED, 0, BRANCH_NEVER}},
    {1, {COUNT_ROUND, false, 2, 1, 1, 1, 2, 5, BRANCH_NEVER}},
    {1, {COUNT_ROUND, true, 1, 2, 2, 1, 2, 7, BRANCH_NEVER}},
    {1, {COUNT_ROUND, true, 1, 1, 1, 1, 2, 5, BRANCH_BY_ARGUMENT}},
    {1, {COUNT_ROUND, true, 2, 1, 1, 1, 2, 5, BRANCH_NEVER}},
    {1, {COUNT_POTENTIAL, false, 2, 1, 1, 1, 2, 6, BRANCH_NEVER}},
    {1, {COUNT_ROUND, false, 1, 2, 2, 2, 2, 10, BRANCH_NEVER}},
    {1, {COUNT_ROUND, false, 1, 1, 1, 1, 2, 5, BRANCH_BY_ARGUMENT}},
    {1, {COUNT_SIGNED, false, 1, 1, 1, 2, 4, 12, BRANCH_NEVER}},
    {1, {COUNT_SIGNED, true, 1, 1, 1, 1, 2, 6, BRANCH_IN_DATA}},
    {1, {COUNT_ROUND, true, 1, 1, 1, 1, 2, 6, BRANCH_IN_DATA}},
    {2, {COUNT_SIGNED, true, 1, 2, 2, 1, 2, 7, BRANCH_NEVER}},
    {1, {COUNT_SIGNED, true, 1, 1, 1, 1, FITTED, 0, BRANCH_NEVER}},
    {2, {COUNT_ROUND, true, 1, 1, 1, 1, 2, 5, BRANCH_AND_SUM}},
    {2, {COUNT_ROUND, false, 1, 1, 1, 1, 2, 5, BRANCH_AND_SUM}},
    {1, {COUNT_ROUND, false, 1, 1, 1, 3, FITTED, 0, BRANCH_NEVER}},
    {2, {COUNT_ROUND, true, 1, 1, 1, 3, FITTED, 0, BRANCH_NEVER}},
    {2, {COUNT_ROUND, false, 1, 1, 2, 3, FITTED, 0, BRANCH_NEVER}},
    {2, {COUNT_ROUND, false, 1, 2, 3, 1, 1, 10, BRANCH_NEVER}},
    {2, {COUNT_POTENTIAL, false, 2, 1, 1, 2, 4, 12, BRANCH_NEVER}},
    {2, {COUNT_POTENTIAL, false, 1, 1, 1, 4, 7, 24, BRANCH_NEVER}},
    {2, {COUNT_POTENTIAL, false, 1, 2, 2, 2, 3, 16, BRANCH_NEVER}},
    {2, {COUNT_SIGNED, true, 1, 1, 1, 2, 4, 12, BRANCH_NEVER}},
    {2, {COUNT_ROUND, true, 1, 2, 2, 3, 3, 16, BRANCH_NEVER}},
    {2, {COUNT_ROUND, false, 2, 1, 1, 2, 3, 10, BRANCH_NEVER}},
    {2, {COUNT_ROUND, false, 3, 1, 1, 1, 1, 4, BRANCH_NEVER}},
    {2, {COUNT_ROUND, true, 1, 2, 3, 2, 2, 20, BRANCH_NEVER}},
    {2, {COUNT_ROUND, false, 1, 2, 3, 3, 3, 24, BRANCH_NEVER}},
};

size_t pattern_count(void)
{
    return COUNT_OF(patterns);
}

/* The most constructors with arguments that one term has in a row. */
static uint32_t longest_chain(const struct ledger *ledger)
{
    uint32_t longest = 0;

    for (size_t r = 0; r < ledger->trs->rules.count; r++) {
        const struct trs_rule *rule = &ledger->trs->rules.at[r];
        uint32_t length = 0;

        for (const struct term *t = rule->left + 1;
             ledger->graph.rules[r].reached && t < term_end(rule->right); t++) {
            if (t->kind == TERM_CALL || t->kind == TERM_VARIABLE ||
                t == rule->right)
                length = 0;
            length += t->kind == TERM_SYMBOL && t->arity > 0;
            longest = length > longest ? length : longest;
        }
    }
    return longest;
}

/* False if the terms are small enough for the other patterns. */
static bool fit_constants(struct pattern *pattern, const struct ledger *ledger)
{
    uint64_t length = longest_chain(ledger),
             most = (length + 2) * pattern->most_coefficient;

    if (pattern->cost_degree > 1)
        most *= length;
    pattern->most_constant = (uint32_t)most;
    pattern->ceiling = (uint32_t)(2 * most);
    return length >= SHALLOW && 2 * most >> MOST_BITS == 0;
}

bool choose_pattern(struct question *question, size_t index, uint32_t effort)
{
    struct pattern *pattern = &question->pattern;

    *pattern = patterns[index].pattern;
    question->conflicts = efforts[effort].conflicts;
    question->most_gates = efforts[effort].most_gates;
    /* The first pattern is linear in the rules, however many they are. */
    if (index == 0)
        question->most_gates = efforts[EFFORT_LEVELS - 1].most_gates;
    if (effort < patterns[index].least_effort ||
        (pattern->cost_degree > 1 &&
         pattern->cost_degree > question->most_degree))
        return false;
    return pattern->most_constant != FITTED ||
           fit_constants(pattern, question->ledger);
}

bool choose_single_pattern(struct question *question)
{
    static const struct pattern by_degree[] = {
        {COUNT_ROUND, false, 1, 0, 0, 1, 24, 24, BRANCH_NEVER},
        {COUNT_ROUND, false, 1, 1, 1, 5, 7, 20, BRANCH_NEVER},
        {COUNT_ROUND, false, 1, 1, 2, 3, 4, 14, BRANCH_NEVER},
    };

    if (question->most_degree >= COUNT_OF(by_degree))
        return false;
    question->pattern = by_degree[question->most_degree];
    question->conflicts = efforts[0].conflicts / 2;
    question->most_gates = efforts[0].most_gates / 4;
    return true;
}
