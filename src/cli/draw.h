/* The formats `dot` and `tikz`, which several commands have. */
#ifndef RAMIFY_CLI_DRAW_H
#define RAMIFY_CLI_DRAW_H

#include "cli/call.h"
#include "report/picture.h"

bool is_picture_format(const char *format);

/* Prints the picture, or says which limit it is past. */
MUST_USE enum status show_picture(struct call *call, const char *format,
                                  diagram_vec diagrams, bool captioned);

#endif
