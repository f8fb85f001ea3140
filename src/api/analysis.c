#include "api/analysis.h"

#include "certificate/write.h"
#include "search/graph/function_graph.h"
#include "search/graph/search.h"
#include "search/innermost/search.h"

/* What the searches proposed. */
struct findings {
    struct certificate draft;
    struct graph_result graph;
    const struct innermost_findings *innermost;
};

id_vec default_entries(struct arena *arena, const struct program *program)
{
    id_vec entries = {0};

    for (uint32_t r = 0; r < program->rules.count; r++) {
        symbol_id f = program->rules.at[r].function;

        if (f != NONE && program->symbols.at[f].rules.at[0] == r &&
            !program->symbols.at[f].hidden)
            PUSH(arena, entries, f);
    }
    return entries;
}

static bool *mark_entries(struct arena *arena, const struct program *program,
                          id_vec entries)
{
    bool *is_entry = NEW(arena, bool, program->symbols.count);

    for (size_t i = 0; i < entries.count; i++)
        is_entry[entries.at[i]] = true;
    return is_entry;
}

id_vec reported_functions(struct arena *arena, const struct program *program,
                          const id_vec *entries)
{
    struct arena *scratch = arena_new();
    id_vec reached = find_function_graph(scratch, program, *entries).functions,
           reported = {0};
    const bool *is_entry = mark_entries(scratch, program, *entries);

    for (size_t i = 0; i < reached.count; i++)
        if (is_entry[reached.at[i]] ||
            !program->symbols.at[reached.at[i]].hidden)
            PUSH(arena, reported, reached.at[i]);
    arena_free(scratch);
    return reported;
}

static void search(struct arena *arena, const struct analysis_options *options,
                   id_vec functions, struct findings *found)
{
    struct certificate *draft = &found->draft;

    found->graph = search_graph(arena, draft->program,
                                options->graph ? draft->entries : (id_vec){0},
                                options->criterion, options->deadline);
    draft->graph = found->graph.bounds;
    draft->graph_proof = &found->graph.witness;
    found->innermost = search_innermost(
        arena, draft->program, options->innermost ? &functions : &(id_vec){0},
        options->deadline);
    draft->innermost = found->innermost->steps;
    if (found->innermost->witness.proofs.count > 0)
        draft->innermost_proof = &found->innermost->witness;
}

struct explainer {
    struct arena *arena;
    const struct analysis_options *options;
    const struct findings *found;
    struct graph_result
        wider[CRITERION_EXTENDED + 1]; /* searched when first needed */
    struct diags *diags;
};

static const struct graph_bound *
bound_under(struct explainer *e, enum criterion criterion, symbol_id function)
{
    const struct certificate *draft = &e->found->draft;

    if (!e->wider[criterion].bounds)
        e->wider[criterion] =
            search_graph(e->arena, draft->program, draft->entries, criterion,
                         e->options->deadline);
    return e->wider[criterion].bounds[function];
}

/* The strictest criterion past the permitted one that certifies it, or NULL.
 * The widest is tried first, since most functions that fail do so under all. */
static const char *wider_criterion(struct explainer *e, symbol_id function)
{
    if (!e->options->graph || e->options->criterion == CRITERION_EXTENDED ||
        !bound_under(e, CRITERION_EXTENDED, function))
        return NULL;
    return CRITERION_NAMES[e->options->criterion == CRITERION_STRICT &&
                                   bound_under(e, CRITERION_RELAXED, function)
                               ? CRITERION_RELAXED
                               : CRITERION_EXTENDED];
}

static void explain(struct explainer *e, symbol_id function,
                    enum severity severity)
{
    const struct certificate *draft = &e->found->draft;
    const struct symbol *symbol = &draft->program->symbols.at[function];
    const char *wider = wider_criterion(e, function);
    bool bounded = draft->innermost[function];
    const char *lead =
        arena_printf(e->arena, "'%s' %s", symbol->name,
                     bounded ? "has no graph bound" : "is not certified");

    if (bounded && !wider)
        return;
    if (e->options->graph)
        explain_graph(&e->found->graph, function,
                      bounded ? SEVERITY_NOTE : severity, lead, e->diags);
    else
        diag_add(e->diags, severity, "not-certified", symbol->span, "%s", lead);
    if (wider)
        diag_note(e->diags, symbol->span, "--criterion %s certifies '%s'",
                  wider, symbol->name);
    explain_innermost(draft->program, e->found->innermost, function, e->diags);
}

/* A function that is no entry matters only to an entry that has no bound. */
static void explain_all(struct explainer *e, id_vec functions)
{
    const struct certificate *draft = &e->found->draft;
    const bool *is_entry =
        mark_entries(e->arena, draft->program, draft->entries);
    bool all_bounded = all_entries_bounded(draft);

    for (size_t i = 0; i < functions.count; i++) {
        symbol_id f = functions.at[i];

        if (!draft->graph[f] && (is_entry[f] || !all_bounded))
            explain(e, f, is_entry[f] ? SEVERITY_ERROR : SEVERITY_NOTE);
    }
    if (functions.count == 0 && !all_bounded)
        diag_error(e->diags, "not-certified",
                   variable_left_side(draft->program)->span,
                   "not certified: a left side is a variable, which matches "
                   "every term");
}

/* Verifies the bytes as `verify` would, and as being about `program`. */
static bool verify_own(struct arena *arena, const struct program *program,
                       struct diags *diags, struct analysis *analysis)
{
    struct sources sources = {.arena = arena};
    struct diags own = {.arena = arena};
    enum validity validity = verify_certificate(
        arena, "certificate", analysis->text, analysis->length, &sources, &own,
        &analysis->certificate);

    if (validity == CERTIFICATE_VALID &&
        same_program(program, analysis->certificate.program)) {
        analysis->certificate.program = program;
        return true;
    }
    if (validity == CERTIFICATE_UNREADABLE)
        diag_error(diags, "limit", NOWHERE,
                   "the certificate cannot be checked: %s", own.all.at[0].text);
    else
        diag_error(
            diags, "internal-error", NOWHERE,
            "internal error: the checker refuses what the search found: %s",
            own.errors ? own.all.at[0].text : "it is about another program");
    return false;
}

bool analyse(struct arena *arena, const struct program *program,
             const struct analysis_options *options, struct diags *diags,
             struct analysis *analysis)
{
    struct arena *scratch = arena_new();
    struct findings found = {.draft = {program, .entries = options->entries}};
    struct text text = {.arena = arena};

    if (options->entries.count == 0)
        found.draft.entries = default_entries(scratch, program);

    id_vec functions =
        reported_functions(scratch, program, &found.draft.entries);

    search(scratch, options, functions, &found);
    write_certificate(&text, &found.draft, functions);
    explain_all(&(struct explainer){scratch, options, &found, .diags = diags},
                functions);
    arena_free(scratch);

    *analysis = (struct analysis){text_string(&text), .length = text.count};
    if (!verify_own(arena, program, diags, analysis))
        return false;
    add_caveats(&analysis->certificate, diags);
    return true;
}
