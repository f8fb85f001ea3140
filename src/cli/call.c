#include "cli/call.h"

#include <errno.h>
#include <string.h>

#include "base/limits.h"
#include "cli/inputs.h"

void flush_diags(struct call *call)
{
    print_diags(&call->diags, &call->sources, call->path);
    call->diags = (struct diags){.arena = call->diags.arena};
}

bool read_call_program(struct arena *arena, const char *path, struct call *call)
{
    *call = (struct call){.path = path,
                          .sources = {.arena = arena},
                          .diags = {.arena = arena},
                          .terms = {.arena = arena},
                          .start = NONE};
    call->program =
        read_input_file(arena, path, &call->sources, &call->diags).program;
    flush_diags(call);
    return call->program != NULL;
}

/* NULL after a complaint. */
static const char *read_term_file(struct arena *arena, const char *path,
                                  size_t *length)
{
    const char *bytes = read_file(arena, path, LIMIT_TERM_BYTES, length);

    if (!bytes && errno == EFBIG)
        fail("the term in '%s' is past the limit of %d bytes", path,
             LIMIT_TERM_BYTES);
    else if (!bytes)
        fail("cannot read the term in '%s': %s", path, strerror(errno));
    return bytes;
}

bool read_call(struct arena *arena, const struct options *options,
               struct call *call)
{
    const char *path = options->operands.at[0];
    const char *term = options->operands.at[1], *name = "TERM";
    bool in_file = term[0] == '@' || is_standard_input(term);
    size_t length = strlen(term);

    if (in_file)
        name = term + (term[0] == '@');
    if (is_standard_input(path) && is_standard_input(name)) {
        fail("only one of FILE and TERM can be standard input");
        return false;
    }
    if (!read_call_program(arena, path, call))
        return false;
    if (in_file)
        term = read_term_file(arena, name, &length);
    if (!term)
        return false;
    call->start = read_term(&call->terms, call->program, name, term, length,
                            &call->sources, &call->diags);
    print_diags(&call->diags, &call->sources, name);
    call->diags = (struct diags){.arena = arena};
    return call->start != NONE;
}
