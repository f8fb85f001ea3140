/* The operands FILE TERM, which several commands take. */
#ifndef RAMIFY_CLI_CALL_H
#define RAMIFY_CLI_CALL_H

#include "cli/options.h"
#include "eval/run.h"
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

/* The flags that limit a run of TERM, and what they ask for. */
#define MAX_STEPS_FLAG                                                         \
    {                                                                          \
        "--max-steps", NULL, FLAG_COUNT, FIELD(max_steps), "N", "500000000",   \
            "stop a run after this many steps"                                 \
    }
#define MAX_MEMORY_FLAG                                                        \
    {                                                                          \
        "--max-memory", NULL, FLAG_POSITIVE, FIELD(max_memory), "MIB", "1024", \
            "stop when a run needs more mebibytes"                             \
    }
struct run_limits run_limits_of(const struct options *options);

/* Says why a run did not finish, if it did not. */
void explain_end(struct arena *arena, struct call *call, const struct run *run,
                 const struct options *options);

#endif
