/* From FILE and DIR arguments to a list of files. */
#ifndef RAMIFY_CLI_INPUTS_H
#define RAMIFY_CLI_INPUTS_H

#include "base/text.h"

struct input_file {
    const char *path;
    /* Its place in a folder that mirrors the inputs: its path below the DIR
     * argument that holds it, or else its mirrored_path. */
    const char *name;
    bool in_folder;
    const char *problem; /* why it cannot be tried at all, or NULL */
};

typedef VEC(struct input_file) input_vec;

/* Adds at least one item: the file `argument`, or the files at any depth of
 * that folder that end in one of `endings`, sorted by their bytes, or a
 * problem. `endings` is a list for people to read, such as ".a, .b or .c". */
void add_inputs(struct arena *arena, input_vec *inputs, const char *argument,
                const char *endings);

/* A relative path with no `.` or `..` in it, which so stays inside any folder:
 * from the working folder if `path` is below that. */
const char *mirrored_path(struct arena *arena, const char *path);

bool is_standard_input(const char *path);

/* Whether writing to `output` would destroy `input`, which may be NULL. Either
 * may be "-". */
bool overwrites_input(const char *output, const char *input);

#endif
