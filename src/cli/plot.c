/* `ramify plot`: runs a function on growing inputs, beside its bound. */
#include <string.h>

#include "api/subject.h"
#include "base/limits.h"
#include "cli/call.h"
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/inputs.h"
#include "eval/graph/run.h"
#include "eval/innermost/run.h"
#include "report/plot.h"

#define COMMAND "ramify plot"

/* A step of graph rewriting takes about this many times as long. */
enum {
    GRAPH_SLOWNESS = 10
};

static const struct flag flags[] = {
    {"--model", NULL, FLAG_CHOICE, FIELD(model), "graph|innermost", NULL,
     "the cost model (default graph where the function has such a bound)"},
    {"--format", NULL, FLAG_CHOICE, FIELD(format), "svg|tsv", NULL,
     "a picture or its data (default tsv for a .tsv file, else svg)"},
    {"--output", "-o", FLAG_TEXT, FIELD(output), "FILE", "-", "where to write"},
    {"--max-size", NULL, FLAG_COUNT, FIELD(max_size), "N", "60",
     "the most symbols in the arguments of a run"},
    {"--max-steps", NULL, FLAG_POSITIVE, FIELD(max_steps), "N", "1000000",
     "stop at the first run that takes more steps"},
    {"--certificate", NULL, FLAG_TEXT, FIELD(certificate), "CERT", NULL,
     "take the bound from here, with no search"},
    {"--timeout", NULL, FLAG_SECONDS, FIELD(timeout), "SECONDS", "10",
     "for the search for a bound"},
    {0},
};

static bool allows(const struct options *options, const char *model)
{
    return !options->model || strcmp(options->model, model) == 0;
}

/* The long search for an `innermost` bound is made only if it is needed. */
static bool search_bound(struct arena *arena, struct call *call, id_vec entries,
                         const struct options *options,
                         struct certificate *certificate)
{
    static const char *const models[] = {"graph", "innermost"};
    struct analysis_options asked = {.criterion = CRITERION_EXTENDED,
                                     .entries = entries,
                                     .deadline =
                                         deadline_after(options->timeout)};
    struct analysis analysis = {0};

    for (size_t m = 0; m < COUNT_OF(models) && !analysis.certificate.polynomial;
         m++) {
        struct diags findings = {.arena = arena};

        if (!allows(options, models[m]))
            continue;
        choose_models(&asked, models[m]);
        if (!analyse(arena, call->program, &asked, &findings, &analysis)) {
            call->diags = findings;
            return false;
        }
    }
    *certificate = analysis.certificate;
    return true;
}

static bool read_bound(struct arena *arena, struct call *call, const char *path,
                       struct certificate *certificate)
{
    struct sources sources = {.arena = arena};
    struct diags diags = {.arena = arena};
    enum validity validity =
        verify_certificate_file(arena, path, &sources, &diags, certificate);

    print_diags(&diags, &sources, path);
    return validity == CERTIFICATE_VALID &&
           is_about(certificate, call->program, &call->diags);
}

/* A certificate may number the symbols in its own way, and has no `data` lines,
 * which help to guess the sorts. */
static const struct program *with_data_lines(struct arena *arena,
                                             const struct program *certified,
                                             const struct program *written)
{
    struct program *copy = arena_copy(arena, certified, 1, sizeof *copy);

    copy->symbols.at = arena_copy(arena, copy->symbols.at, copy->symbols.count,
                                  sizeof *copy->symbols.at);
    for (symbol_id s = 0; s < copy->symbols.count; s++)
        copy->symbols.at[s].data_group =
            written->symbols.at[find_symbol(written, symbol_name(copy, s))]
                .data_group;
    return copy;
}

static struct run run_as_written(const void *program, struct dag *terms,
                                 uint32_t start, struct run_limits limits)
{
    return run_innermost_packed(program, terms, start, limits);
}

static struct run run_compiled(const void *system, struct dag *terms,
                               uint32_t start, struct run_limits limits)
{
    return run_graph(system, terms, start, limits);
}

/* False if only `graph` will do, and there is no system to run. */
static bool choose_model(struct arena *arena, const struct options *options,
                         const struct certificate *certificate,
                         struct plot *plot, struct growth_request *request)
{
    const struct graph_bound *graph = certificate->graph[plot->function];

    if (graph && allows(options, "graph")) {
        plot->model = "graph";
        plot->bound = graph->in_n.steps;
        request->run = run_compiled;
        request->slowness = GRAPH_SLOWNESS;
        request->context =
            compile_system(arena, plot->program, certificate->graph_proof);
        return true;
    }
    plot->model = "innermost";
    plot->bound = certificate->innermost[plot->function];
    request->run = run_as_written;
    request->slowness = 1;
    request->context = plot->program;
    return allows(options, "innermost");
}

/* False after an error, if there is nothing to run. */
static bool find_runs(struct arena *arena, struct call *call,
                      const struct plot *plot, struct growth_request request,
                      struct growth *growth)
{
    const char *name = symbol_name(plot->program, plot->function);
    struct sorts sorts;

    if (!infer_sorts(&sorts, arena, plot->program, plot->function)) {
        diag_error(&call->diags, "no-input", NOWHERE,
                   "'%s' has no input, since no constructor is a constant",
                   name);
        return false;
    }
    request.sorts = &sorts;
    *growth = measure_growth(arena, &request);
    if (growth->samples.count == 0)
        diag_error(&call->diags, "no-input", NOWHERE,
                   "the arguments of '%s' need at least %u symbols; "
                   "--max-size is %u",
                   name, sorts.call.least - 1, request.most_size);
    return growth->samples.count > 0;
}

static enum status write_plot(struct arena *arena, const struct plot *plot,
                              const struct options *options)
{
    const char *suffix = strrchr(options->output, '.');
    const char *format = options->format ? options->format
                         : suffix        ? suffix + 1
                                         : "svg";
    struct text out = {.arena = arena};

    if (strcmp(format, "tsv") == 0)
        plot_tsv(&out, plot);
    else
        plot_svg(&out, plot);
    if (strcmp(options->output, "-") == 0)
        return print_out(&out);

    int failure = write_file(options->output, &out);

    return failure ? fail("cannot write '%s': %s", options->output,
                          strerror(failure))
                   : STATUS_OK;
}

static enum status plot_function(struct arena *arena, struct call *call,
                                 const struct options *options)
{
    id_vec entries = {0};
    struct certificate certificate;
    struct growth growth;

    if (!find_entries(arena, call->program, &options->operands.at[1], 1,
                      &call->diags, &entries) ||
        !(options->certificate
              ? read_bound(arena, call, options->certificate, &certificate)
              : search_bound(arena, call, entries, options, &certificate)))
        return STATUS_ERROR;

    const struct program *program =
        with_data_lines(arena, certificate.program, call->program);
    const char *name = symbol_name(call->program, entries.at[0]);
    struct plot plot = {program, find_symbol(program, name), .growth = &growth};
    struct growth_request request = {
        .program = program,
        .most_size = (uint32_t)options->max_size.value,
        .limits = {options->max_steps.value, LIMIT_PLOT_RUN_BYTES}};

    if (!choose_model(arena, options, &certificate, &plot, &request)) {
        diag_error(&call->diags, "no-system", NOWHERE,
                   "'%s' has no graph bound, so there is no compiled system to "
                   "run; try --model innermost",
                   name);
        return STATUS_FAILED;
    }
    if (!find_runs(arena, call, &plot, request, &growth))
        return STATUS_FAILED;
    if (!plot.bound)
        diag_add(&call->diags, SEVERITY_NOTE, "no-bound", NOWHERE,
                 "'%s' has no certified %s bound, so its runs stand alone",
                 name, plot.model);
    return write_plot(arena, &plot, options);
}

static enum status run(struct arena *arena, const struct options *options)
{
    const char *path = options->operands.at[0];
    struct call call;

    if (options->max_size.value > LIMIT_PLOT_SIZE)
        return bad_usage(COMMAND, "--max-size is past the limit of %d",
                         LIMIT_PLOT_SIZE);
    if (overwrites_input(options->output, path) ||
        overwrites_input(options->output, options->certificate))
        return fail("the plot would overwrite its input '%s'", options->output);
    if (!read_call_program(arena, path, &call))
        return STATUS_ERROR;

    enum status status = plot_function(arena, &call, options);

    flush_diags(&call);
    return status;
}

const struct command command_plot = {
    .name = COMMAND,
    .operands = "FILE FUNCTION",
    .fewest_operands = 2,
    .most_operands = 2,
    .summary = "draw a function's runs under its bound",
    .details = "Runs FUNCTION on generated inputs of growing size, and draws "
               "the worst run of each size under the certified polynomial. "
               "With no bound it draws the runs alone, on axes that tell an "
               "exponential from a polynomial.",
    .example = "arithmetic.sr mul -o mul.svg",
    .flags = flags,
    .run = run,
};
