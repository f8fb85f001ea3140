#include "cli/draw.h"

#include <string.h>

bool is_picture_format(const char *format)
{
    return strcmp(format, "dot") == 0 || strcmp(format, "tikz") == 0;
}

enum status show_picture(struct call *call, const char *format,
                         diagram_vec diagrams, bool captioned)
{
    struct text out = {.arena = call->diags.arena};
    bool drawn = (strcmp(format, "dot") == 0 ? print_dot : print_tikz)(
        &out, diagrams, captioned, &call->diags);

    flush_diags(call);
    return drawn ? print_out(&out) : STATUS_ERROR;
}
