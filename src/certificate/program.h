/* The `program` of a certificate. A term is a flat list in prefix order: a
 * symbol is its name, a variable is `[name]` or `[]`, and `{case: N}` is
 * followed by its subject and by N patterns, each with its body. */
#ifndef RAMIFY_CERTIFICATE_PROGRAM_H
#define RAMIFY_CERTIFICATE_PROGRAM_H

#include "certificate/document.h"
#include "certificate/emitter.h"

void write_program(struct emitter *emitter, struct arena *scratch,
                   const struct program *program);

/* NULL after a failure. Otherwise it has all that `struct program` promises. */
const struct program *read_program(struct reader *reader, struct arena *scratch,
                                   const struct item *item);

#endif
