#include "front/sr/warnings.h"

#include <string.h>

#include "base/limits.h"
#include "front/sr/coverage.h"
#include "front/suggest.h"

enum {
    SHORTEST_LOOKALIKE = 3, /* `xs` and `x` are no misspellings */
    MOST_COMPARISONS = 2000000,
};

struct warner {
    const struct program *program;
    struct arena *scratch;
    struct complaints *complaints;
    struct explorer *explorer;
    id_vec patterns; /* of the function or the `case` in hand */
    id_vec constants;
    struct table names; /* of variables */
    id_vec lookalikes;  /* for each of those, a constant or NONE */
    size_t comparisons;
    uint32_t *named_by; /* for each group, the latest function to match on it */
    id_vec occurrences; /* of each variable of the rule in hand */
};

static void warn_of_missing(struct warner *warner, struct coverage coverage,
                            struct span span, const char *what)
{
    const struct symbol *missing =
        &warner->program->symbols.at[coverage.missing];

    if (coverage.example)
        caution(warner->complaints, "missing-constructor", span,
                "no %s matches '%s'", what, coverage.example);
    else
        caution(warner->complaints, "missing-constructor", span,
                "no %s matches some values that hold '%s'", what,
                missing->name);
    complaint_note(warner->complaints, missing->span,
                   "the constructor '%s' is declared here", missing->name);
}

static void add_pattern(struct warner *warner, symbol_id function,
                        node_id pattern)
{
    const struct program *program = warner->program;

    PUSH(warner->scratch, warner->patterns, pattern);
    for (node_id n = node_at(program, pattern)->first; n <= pattern; n++) {
        const struct node *node = node_at(program, n);

        if (node->kind == NODE_CONSTRUCTOR)
            warner->named_by[program->symbols.at[node->id].data_group] =
                function;
    }
}

/* `what` is "equation" or "branch", and `span` is the place of them all. */
static void check_patterns(struct warner *warner, struct span span,
                           const char *what)
{
    struct coverage coverage =
        find_coverage(warner->explorer, warner->patterns);

    if (coverage.missing != NONE)
        warn_of_missing(warner, coverage, span, what);
    for (size_t i = 0; i < warner->patterns.count; i++)
        if (!coverage.reachable[i])
            caution(warner->complaints, "unreachable-pattern",
                    node_at(warner->program, warner->patterns.at[i])->span,
                    "this %s can never apply: earlier ones match all that it "
                    "does",
                    what);
    warner->patterns.count = 0;
}

static void check_cases(struct warner *warner, const struct rule *rule)
{
    const struct program *program = warner->program;

    for (node_id n = rule->left + 1; n <= rule->right; n++) {
        if (node_at(program, n)->kind != NODE_CASE)
            continue;
        for (uint32_t i = 1; i < node_at(program, n)->arity; i += 2)
            add_pattern(warner, rule->function, node_child(program, n, i));
        check_patterns(warner, node_at(program, n)->span, "branch");
    }
}

/* `leaf1` and `leaf'` are named after the constant on purpose. */
static bool looks_like(const char *name, const char *constant)
{
    size_t stem = strlen(name), length = strlen(constant);

    if (stem < SHORTEST_LOOKALIKE || length < SHORTEST_LOOKALIKE)
        return stem > 1 && edit_distance(name, constant, 0) == 0;
    return !strchr("0123456789'_", name[stem - 1]) && name[0] != '_' &&
           edit_distance(name, constant, 1) <= 1;
}

static symbol_id lookalike_of(struct warner *warner, const char *name)
{
    bool added;
    uint32_t id = table_add(&warner->names, name, strlen(name), &added);

    if (!added)
        return warner->lookalikes.at[id];

    symbol_id found = NONE;

    for (size_t i = 0; i < warner->constants.count && found == NONE &&
                       warner->comparisons++ < MOST_COMPARISONS;
         i++)
        if (looks_like(name,
                       symbol_name(warner->program, warner->constants.at[i])))
            found = warner->constants.at[i];
    PUSH(warner->scratch, warner->lookalikes, found);
    return found;
}

static void count_variables(struct warner *warner, const struct rule *rule)
{
    const struct program *program = warner->program;

    warner->occurrences.count = 0;
    for (uint32_t v = 0; v < rule->variable_count; v++)
        PUSH(warner->scratch, warner->occurrences, 0);
    for (node_id n = node_at(program, rule->left)->first; n <= rule->right; n++)
        if (node_at(program, n)->kind == NODE_VARIABLE)
            warner->occurrences.at[node_at(program, n)->id]++;
}

/* A variable that is used is suspect only if its function matches on the group
 * of the constant: `tree` is seldom a slip for `true`. */
static void check_variables(struct warner *warner, const struct rule *rule)
{
    const struct program *program = warner->program;
    uint32_t next = 0;

    count_variables(warner, rule);
    for (node_id n = node_at(program, rule->left)->first; n <= rule->right;
         n++) {
        const struct node *node = node_at(program, n);

        if (node->kind != NODE_VARIABLE || node->id != next)
            continue;

        const char *name = rule->variable_names[next++];
        symbol_id twin = name && name[1] ? lookalike_of(warner, name) : NONE;

        if (twin != NONE &&
            (warner->occurrences.at[node->id] == 1 ||
             warner->named_by[program->symbols.at[twin].data_group] ==
                 rule->function))
            caution(warner->complaints, "misspelt-constant", node->span,
                    "'%s' is a variable, and matches anything%s", name,
                    did_you_mean(warner->scratch, symbol_name(program, twin)));
    }
}

static void check_function(struct warner *warner, const struct symbol *function)
{
    const struct rule *rules = warner->program->rules.at;

    for (size_t i = 0; i < function->rules.count; i++) {
        const struct rule *rule = &rules[function->rules.at[i]];

        add_pattern(warner, rule->function, rule->left);
    }
    check_patterns(warner, function->span, "equation");
    for (size_t i = 0; i < function->rules.count; i++) {
        check_cases(warner, &rules[function->rules.at[i]]);
        check_variables(warner, &rules[function->rules.at[i]]);
    }
}

void warn_of_patterns(const struct program *program, struct arena *scratch,
                      struct complaints *complaints)
{
    struct warner warner = {
        .program = program,
        .scratch = scratch,
        .complaints = complaints,
        .explorer = explorer_new(scratch, program),
        .names.arena = scratch,
        .named_by = new_ids(scratch, program->symbols.count),
    };

    for (symbol_id s = 0;
         s < program->symbols.count && complaints->warnings <= LIMIT_WARNINGS;
         s++) {
        const struct symbol *symbol = &program->symbols.at[s];

        /* A field name is partial by design. An anonymous `rec` is not. */
        if (is_function(program, s) &&
            (!symbol->hidden || strchr(symbol->name, '.')))
            check_function(&warner, symbol);
        else if (!is_function(program, s) && symbol->arity == 0)
            PUSH(scratch, warner.constants, s);
    }
}
