/* What the libFuzzer targets share. `./dev fuzz` builds and runs them. */
#ifndef RAMIFY_TESTS_FUZZ_TARGET_H
#define RAMIFY_TESTS_FUZZ_TARGET_H

#include "front/front.h"

/* Each target defines this. -1 keeps an input out of the corpus. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Aborts, which libFuzzer reports, unless `holds`. */
void require(bool holds, const char *claim);

/* Requires that there are errors just when reading `failed`, and that every
 * diagnostic has a code, a place in the input, and can be rendered. */
void require_sound_diagnostics(const struct diags *diags,
                               const struct sources *sources, bool failed);

/* Reads the bytes if they look like `format`, and checks the result. */
int fuzz_reader(enum input_format format, const uint8_t *data, size_t size);

#endif
