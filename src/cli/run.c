/* `ramify run`: evaluates a term, and holds the counters against the bound. */
#include <inttypes.h>
#include <string.h>

#include "api/execute.h"
#include "cli/call.h"
#include "cli/commands.h"
#include "eval/innermost/run.h"
#include "report/run.h"
#include "report/value.h"

/* The search for a bound must not be felt: `certify` is for a long one. */
#define BOUND_SEARCH_SECONDS 0.1
#define BOUND_SEARCH_SHARE_OF_RUN 0.05

enum {
    LONGEST_QUOTED_CALL = 400
};

static const struct flag flags[] = {
    {"--model", NULL, FLAG_CHOICE, FIELD(model), "graph|innermost", NULL,
     "the cost model (default graph if the function has such a bound)"},
    {"--format", NULL, FLAG_CHOICE, FIELD(format), "text|yaml", "text",
     "what standard output shows"},
    {"--max-steps", NULL, FLAG_COUNT, FIELD(max_steps), "N", "500000000",
     "stop after this many steps"},
    {"--max-memory", NULL, FLAG_POSITIVE, FIELD(max_memory), "MIB", "1024",
     "stop when the run needs more mebibytes"},
    {"--no-bound", NULL, FLAG_SWITCH, FIELD(no_bound), NULL, NULL,
     "skip the short search for a bound to show beside the counters"},
    {0},
};

static struct run_limits limits_of(const struct options *options)
{
    uint64_t mebibytes = options->max_memory.value;

    return (struct run_limits){options->max_steps.value,
                               mebibytes > SIZE_MAX >> 20 ? SIZE_MAX
                                                          : mebibytes << 20};
}

/* NULL if a short search finds none. */
static const struct poly *innermost_bound(struct arena *arena,
                                          const struct program *program,
                                          symbol_id function,
                                          double run_seconds)
{
    struct analysis_options asked = {
        .innermost = true,
        .deadline = deadline_after(BOUND_SEARCH_SECONDS +
                                   BOUND_SEARCH_SHARE_OF_RUN * run_seconds)};
    struct diags unheard = {.arena = arena};
    struct analysis analysis;

    if (!is_function(program, function))
        return NULL;
    PUSH(arena, asked.entries, function);
    return analyse(arena, program, &asked, &unheard, &analysis)
               ? analysis.certificate.innermost[function]
               : NULL;
}

static struct run_report run_as_written(struct arena *arena, struct call *call,
                                        const struct options *options)
{
    symbol_id function = dag_label(&call->terms, call->start);
    struct run_report report = {call->program, &call->terms,
                                .model = "innermost"};
    double start = clock_seconds();

    report.run = run_innermost_packed(call->program, &call->terms, call->start,
                                      limits_of(options));
    if (!options->no_bound)
        report.bound.steps = innermost_bound(arena, call->program, function,
                                             clock_seconds() - start);
    return report;
}

/* `compiled` is NULL if the term is no call, so that only its arguments run. */
static struct run_report run_shared(struct call *call,
                                    const struct compiled *compiled,
                                    const struct options *options)
{
    symbol_id function = dag_label(&call->terms, call->start);
    struct run_report report = {call->program, &call->terms, .model = "graph"};

    report.run = run_shared_arguments(call->program, &call->terms, call->start,
                                      limits_of(options));
    if (compiled && report.run.end == RUN_FINISHED)
        report.run = run_graph(compiled->system, &call->terms, report.run.value,
                               limits_of(options));
    if (compiled && !options->no_bound)
        report.bound = compiled->certificate.graph[function]->in_n;
    return report;
}

/* Only a function with a `graph` bound has a graph rewrite system to run. */
static enum status run_in_model(struct arena *arena, struct call *call,
                                const struct options *options,
                                struct run_report *report)
{
    symbol_id function = dag_label(&call->terms, call->start);
    bool may_share = !options->model || strcmp(options->model, "graph") == 0;
    struct diags reasons = {.arena = arena};
    struct compiled compiled;

    if (may_share && !is_function(call->program, function)) {
        *report = run_shared(call, NULL, options);
    } else if (may_share &&
               compile_certified(arena, call->program,
                                 (id_vec){&function, 1, 1}, CRITERION_EXTENDED,
                                 &reasons, &compiled) &&
               compiled.certificate.polynomial) {
        *report = run_shared(call, &compiled, options);
    } else if (may_share && options->model) {
        diag_add(&reasons, SEVERITY_NOTE, "no-bound", NOWHERE,
                 "only a function with a graph bound runs in that model; "
                 "--model innermost runs it as written");
        print_diags(&reasons, &call->sources, call->path);
        return STATUS_FAILED;
    } else {
        *report = run_as_written(arena, call, options);
    }
    return STATUS_OK;
}

static const char *quote_term(struct arena *arena, const struct call *call,
                              uint32_t term)
{
    struct text text = {.arena = arena};
    size_t cut = LONGEST_QUOTED_CALL;

    print_value(&text, call->program, &call->terms, term);
    if (text.count <= cut)
        return text_string(&text);
    while (!starts_character(text.at[cut]))
        cut--;
    return arena_printf(arena, "%.*s..", (int)cut, text.at);
}

static void explain_stuck(struct arena *arena, struct call *call,
                          const struct run *run)
{
    const char *term = quote_term(arena, call, run->stuck);

    if (run->unbound_variable.begin)
        diag_error(
            &call->diags, "stuck", run->unbound_variable,
            "the run is stuck: the rule for %s gives this variable no value",
            term);
    else if (run->stuck_case.begin)
        diag_error(&call->diags, "stuck", run->stuck_case,
                   "the run is stuck: no branch matches %s", term);
    else
        diag_error(&call->diags, "stuck", NOWHERE,
                   "the run is stuck: no %s matches %s",
                   call->program->first_match ? "equation" : "rule", term);
}

static void explain_end(struct arena *arena, struct call *call,
                        const struct run *run, const struct options *options)
{
    if (run->end == RUN_STUCK)
        explain_stuck(arena, call, run);
    else if (run->end == RUN_OUT_OF_STEPS)
        diag_error(&call->diags, "out-of-steps", NOWHERE,
                   "the run did not end within %" PRIu64
                   " steps; --max-steps raises this limit",
                   options->max_steps.value);
    else if (run->end == RUN_OUT_OF_MEMORY)
        diag_error(&call->diags, "out-of-memory", NOWHERE,
                   "the run did not end within %" PRIu64
                   " MiB of memory; --max-memory raises this limit",
                   options->max_memory.value);
    flush_diags(call);
}

static enum status run(struct arena *arena, const struct options *options)
{
    struct text out = {.arena = arena};
    struct call call;

    if (!read_call(arena, options, &call))
        return STATUS_ERROR;

    struct run_report report;

    if (run_in_model(arena, &call, options, &report) != STATUS_OK)
        return STATUS_FAILED;
    explain_end(arena, &call, &report.run, options);
    if (strcmp(options->format, "yaml") == 0)
        print_run_yaml(&out, &report);
    else
        print_run_text(&out, &report);
    return worst(report.run.end == RUN_FINISHED ? STATUS_OK : STATUS_FAILED,
                 print_out(&out));
}

const struct command command_run = {
    .name = "ramify run",
    .operands = "FILE TERM",
    .fewest_operands = 2,
    .most_operands = 2,
    .summary = "evaluate a term, and count its steps",
    .details = "Evaluates TERM with the rules of FILE, and prints the value "
               "and the counters, beside the certified bound if there is one. "
               "TERM has the .sr syntax for every format, and @path reads it "
               "from a file. Exits with 0 if the run ends in a value.",
    .example = "arithmetic.sr 'mul(s^3(0), s^4(0))'",
    .flags = flags,
    .run = run,
};
