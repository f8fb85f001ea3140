#include "cli/gate.h"

#include <inttypes.h>
#include <string.h>

#include "report/text.h"

struct degrees {
    uint32_t graph, innermost; /* NONE, the highest, for no bound */
};

struct comparison {
    const struct certificate *now, *before;
    const char *path;
    const struct analysis_options *asked;
    bool unchanged;
    const bool *covered; /* for each symbol of `before` */
    struct diags *diags;
};

/* The left side of the function's first rule. */
static struct span place_of(const struct program *program, symbol_id function)
{
    const struct symbol *symbol = &program->symbols.at[function];
    const struct rule *first = &program->rules.at[symbol->rules.at[0]];
    struct span span = node_at(program, first->left)->span;

    return span.begin ? span : symbol->span;
}

static const char *degree_text(struct arena *arena, uint32_t degree)
{
    if (degree == NONE)
        return "not certified";
    if (degree <= 1)
        return degree == 0 ? "constant" : "n";
    return arena_printf(arena, "n^%u", degree);
}

void gate_degree(const struct certificate *now, uint64_t most,
                 struct diags *diags)
{
    const struct program *program = now->program;
    id_vec functions = reported_functions(diags->arena, program, &now->entries);

    for (size_t i = 0; i < functions.count; i++) {
        symbol_id function = functions.at[i];
        uint32_t degree = least_degree(now, function);

        if (degree != NONE && degree > most)
            diag_error(diags, "max-degree", place_of(program, function),
                       "%s: its least bound is %s, but --max-degree is "
                       "%" PRIu64,
                       symbol_name(program, function),
                       degree_text(diags->arena, degree), most);
    }
}

void gate_warnings(struct diags *diags)
{
    if (diags->warnings > 0)
        diag_error(diags, "werror", NOWHERE, "%zu warning%s, with --werror",
                   diags->warnings, diags->warnings > 1 ? "s" : "");
}

static struct degrees degrees_of(const struct certificate *certificate,
                                 symbol_id function)
{
    const struct graph_bound *graph = certificate->graph[function];
    const struct poly *innermost = certificate->innermost[function];

    return (struct degrees){graph ? poly_degree(graph->in_n.steps) : NONE,
                            innermost ? poly_degree(innermost) : NONE};
}

/* The old degrees that the search had to reach again. Those of an unchanged
 * program still stand, however little time the search had. */
static struct degrees degrees_to_keep(const struct comparison *comparison,
                                      symbol_id old)
{
    const struct analysis_options *asked = comparison->asked;
    const struct graph_bound *graph = comparison->before->graph[old];
    struct degrees degrees = degrees_of(comparison->before, old);

    if (!asked->graph || (comparison->unchanged && graph &&
                          graph->criterion <= asked->criterion))
        degrees.graph = NONE;
    if (!asked->innermost || comparison->unchanged)
        degrees.innermost = NONE;
    return degrees;
}

static void compare_degree(const struct comparison *comparison,
                           symbol_id function, uint32_t was, uint32_t is,
                           const char *model)
{
    const struct program *program = comparison->now->program;
    struct diags *diags = comparison->diags;

    if (is > was)
        diag_error(
            diags, is == NONE ? "bound-lost" : "degree-rose",
            place_of(program, function), "%s: was %s, now %s (%s, against %s)",
            symbol_name(program, function), degree_text(diags->arena, was),
            degree_text(diags->arena, is), model, comparison->path);
}

static void compare_function(const struct comparison *comparison,
                             symbol_id function, symbol_id old)
{
    struct degrees was = degrees_to_keep(comparison, old);
    struct degrees is = degrees_of(comparison->now, function);

    if (was.graph == was.innermost && is.graph == is.innermost) {
        compare_degree(comparison, function, was.graph, is.graph,
                       "both models");
        return;
    }
    compare_degree(comparison, function, was.graph, is.graph, "graph model");
    compare_degree(comparison, function, was.innermost, is.innermost,
                   "innermost model");
}

/* The same function in the baseline, or NONE if that says nothing of it. */
static symbol_id counterpart(const struct comparison *comparison,
                             symbol_id function)
{
    if (!comparison->before)
        return NONE;

    symbol_id old =
        find_symbol(comparison->before->program,
                    symbol_name(comparison->now->program, function));

    return old != NONE && comparison->covered[old] ? old : NONE;
}

static const bool *find_covered(struct arena *arena,
                                const struct certificate *before)
{
    bool *covered = NEW(arena, bool, before->program->symbols.count);
    id_vec functions =
        reported_functions(arena, before->program, &before->entries);

    for (size_t i = 0; i < functions.count; i++)
        covered[functions.at[i]] = true;
    return covered;
}

static void demote_explanations(struct diags *diags)
{
    for (size_t i = 0; i < diags->all.count; i++) {
        struct diag *diag = &diags->all.at[i];

        if (diag->severity == SEVERITY_ERROR &&
            strcmp(diag->code, "not-certified") == 0) {
            diag->severity = SEVERITY_NOTE;
            diags->errors--;
        }
    }
}

void gate_baseline(const struct certificate *now,
                   const struct certificate *before, const char *path,
                   const struct analysis_options *asked, struct diags *diags)
{
    const struct program *program = now->program;
    id_vec functions = reported_functions(diags->arena, program, &now->entries);
    struct comparison comparison = {now, before, path, asked, .diags = diags};

    if (before) {
        comparison.unchanged = same_program(before->program, program);
        comparison.covered = find_covered(diags->arena, before);
    }
    demote_explanations(diags);
    for (size_t i = 0; i < functions.count; i++) {
        symbol_id old = counterpart(&comparison, functions.at[i]);

        if (old != NONE)
            compare_function(&comparison, functions.at[i], old);
    }
    for (size_t i = 0; i < now->entries.count; i++) {
        symbol_id entry = now->entries.at[i];

        if (least_degree(now, entry) == NONE &&
            counterpart(&comparison, entry) == NONE)
            diag_error(diags, "new-without-bound", place_of(program, entry),
                       "%s: is not in the baseline, and has no bound",
                       symbol_name(program, entry));
    }
    /* A left side that is a variable needs no function to loop. */
    if (functions.count == 0 && !now->polynomial &&
        (!before || before->polynomial))
        diag_error(diags, "new-without-bound", NOWHERE,
                   "the file has no bound, which the baseline does not excuse");
}
