/* From the items of a `.sr` file to a program. */
#ifndef RAMIFY_FRONT_SR_RESOLVE_H
#define RAMIFY_FRONT_SR_RESOLVE_H

#include "program/program.h"
#include "syntax/tree.h"

/* NULL after complaining. The constructors are the first symbols, in written
 * order, so those of one `data` line are neighbours. */
const struct program *resolve_program(struct arena *arena,
                                      const struct syntax *tree, id_vec items);

#endif
