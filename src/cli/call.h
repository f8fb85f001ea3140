/* The operands FILE TERM, which several commands take. */
#ifndef RAMIFY_CLI_CALL_H
#define RAMIFY_CLI_CALL_H

#include "cli/options.h"
#include "front/front.h"

struct call {
    const char *path;
    struct sources sources;
    struct diags diags; /* not yet printed */
    const struct program *program;
    struct dag terms;
    uint32_t start;
};

/* Reads the program at `path`, and prints its diagnostics. */
MUST_USE bool read_call_program(struct arena *arena, const char *path,
                                struct call *call);

/* The same, and then TERM, or the file that `@path` or `-` names. */
MUST_USE bool read_call(struct arena *arena, const struct options *options,
                        struct call *call);

/* Prints the diagnostics that have come since the last time. */
void flush_diags(struct call *call);

#endif
