/* Writing files whole, or not at all. */
#ifndef RAMIFY_CLI_FILES_H
#define RAMIFY_CLI_FILES_H

#include "base/text.h"

/* Each of these two returns 0, or the errno of its failure. */

/* A regular file is replaced in one step, through any symbolic links, and keeps
 * its permissions. A device, a pipe or standard output is written to. */
MUST_USE int write_file(const char *path, const struct text *content);

/* As `mkdir -p`. */
MUST_USE int make_folder(struct arena *arena, const char *path);

bool is_folder(const char *path);

/* False if either is missing. */
bool same_file(const char *a, const char *b);

const char *join_path(struct arena *arena, const char *folder,
                      const char *name);

/* Up to and with the last slash, or "./". */
const char *folder_of(struct arena *arena, const char *path);

#endif
