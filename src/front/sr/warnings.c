#include "front/sr/warnings.h"

#include <string.h>

#include "base/limits.h"
#include "front/sr/coverage.h"
#include "front/sr/lookalikes.h"

struct warner {
    const struct program *program;
    struct arena *scratch;
    struct complaints *complaints;
    struct explorer *explorer;
    id_vec patterns; /* of the function or the `case` in hand */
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
            PUSH(warner->scratch, warner->patterns, node_child(program, n, i));
        check_patterns(warner, node_at(program, n)->span, "branch");
    }
}

static void check_function(struct warner *warner, const struct symbol *function)
{
    const struct rule *rules = warner->program->rules.at;

    for (size_t i = 0; i < function->rules.count; i++)
        PUSH(warner->scratch, warner->patterns,
             rules[function->rules.at[i]].left);
    check_patterns(warner, function->span, "equation");
    for (size_t i = 0; i < function->rules.count; i++)
        check_cases(warner, &rules[function->rules.at[i]]);
}

void warn_of_patterns(const struct program *program, struct arena *scratch,
                      struct complaints *complaints)
{
    struct warner warner = {
        .program = program,
        .scratch = scratch,
        .complaints = complaints,
        .explorer = explorer_new(scratch, program),
    };

    for (symbol_id s = 0;
         s < program->symbols.count && complaints->warnings <= LIMIT_WARNINGS;
         s++) {
        const struct symbol *symbol = &program->symbols.at[s];

        /* A field name is partial by design. An anonymous `rec` is not. */
        if (is_function(program, s) &&
            (!symbol->hidden || strchr(symbol->name, '.')))
            check_function(&warner, symbol);
    }
    warn_of_lookalikes(program, scratch, complaints);
}
