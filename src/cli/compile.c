/* `ramify compile`: a program's graph rewrite system, or its plain rules. */
#include <string.h>

#include "api/execute.h"
#include "api/subject.h"
#include "cli/commands.h"
#include "cli/draw.h"
#include "report/ari.h"
#include "report/system.h"

static const struct flag flags[] = {
    {"--format", NULL, FLAG_CHOICE, FIELD(format), "text|dot|tikz|ari", "text",
     "what standard output shows; ari is plain rules for other provers"},
    {"--criterion", NULL, FLAG_CHOICE, FIELD(criterion),
     "strict|relaxed|extended", "extended", "the most that the system may use"},
    {"--entry", NULL, FLAG_LIST, FIELD(entries), "F", NULL,
     "compile only F and what it calls; may be repeated"},
    {0},
};

static enum status export_rules(struct arena *arena, struct call *call,
                                id_vec entries)
{
    struct text out = {.arena = arena};

    if (entries.count > 0)
        diag_add(&call->diags, SEVERITY_NOTE, "whole-program", NOWHERE,
                 "ARI names no start function, so all rules are exported");

    bool exported = report_ari(&out, call->program, &call->diags);

    flush_diags(call);
    return exported ? print_out(&out) : STATUS_ERROR;
}

static enum status show_system(struct arena *arena, struct call *call,
                               const struct grs *system, const char *format)
{
    struct text out = {.arena = arena};

    if (is_picture_format(format))
        return show_picture(call, format, system_diagrams(arena, system), true);
    print_system(&out, system);
    return print_out(&out);
}

static enum status compile(struct arena *arena, const struct options *options)
{
    struct analysis_options asked = {0};
    struct compiled compiled;
    struct call call;

    if (!read_call_program(arena, options->operands.at[0], &call))
        return STATUS_ERROR;
    if (!find_entries(arena, call.program, options->entries.at,
                      options->entries.count, &call.diags, &asked.entries)) {
        flush_diags(&call);
        return STATUS_ERROR;
    }
    if (strcmp(options->format, "ari") == 0)
        return export_rules(arena, &call, asked.entries);
    choose_criterion(&asked, options->criterion);

    bool checked = compile_certified(arena, call.program, asked.entries,
                                     asked.criterion, &call.diags, &compiled);

    flush_diags(&call);
    if (!checked)
        return STATUS_ERROR;
    return worst(compiled.certificate.polynomial ? STATUS_OK : STATUS_FAILED,
                 show_system(arena, &call, compiled.system, options->format));
}

const struct command command_compile = {
    .name = "ramify compile",
    .operands = "FILE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "print the graph rewrite system of a program",
    .details = "Prints the finite rules, the unfolding schemas and the "
               "precedence that the graph bounds of FILE speak about. A "
               "function with no such bound is explained and left out, and the "
               "exit status is then 1. The format ari needs no bound.",
    .example = "arithmetic.sr --entry mul",
    .flags = flags,
    .run = compile,
};
