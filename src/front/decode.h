/* From bytes as people save them to text that every parser can trust. */
#ifndef RAMIFY_FRONT_DECODE_H
#define RAMIFY_FRONT_DECODE_H

#include "syntax/complaints.h"

/* Adds the bytes to `sources` as valid UTF-8 that ends in a NUL, with no other
 * NUL, no byte order mark and no CR. They may be UTF-8, UTF-16 or UTF-32, or
 * XML that declares ISO-8859-1. Returns NULL after complaining of the first
 * fault. Copies `path` and `bytes`. */
const struct source *decode_source(struct sources *sources, const char *path,
                                   const char *bytes, size_t length,
                                   struct complaints *complaints);

#endif
