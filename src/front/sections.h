/* What a WST or XTC file says besides its rules. */
#ifndef RAMIFY_FRONT_SECTIONS_H
#define RAMIFY_FRONT_SECTIONS_H

#include "front/front.h"
#include "syntax/tree.h"

/* Sets the question of `input`, and complains if rules may have been lost in a
 * comment. What a file leaves unsaid is placed at `start`. */
void read_sections(struct input *input, struct arena *arena,
                   const struct syntax *tree, struct syntax_list items,
                   struct span start);

#endif
