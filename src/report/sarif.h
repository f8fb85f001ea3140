/* Diagnostics as a SARIF 2.1.0 log, which code hosts show on a pull request. */
#ifndef RAMIFY_REPORT_SARIF_H
#define RAMIFY_REPORT_SARIF_H

#include "base/diag.h"

/* A line of JSON for each diagnostic. One that is nowhere goes on the first
 * line of `path`. */
void print_sarif_results(struct text *out, const struct diags *diags,
                         const struct sources *sources, const char *path);

/* The log that holds such lines, from any number of files. `successful` tells
 * whether every file could be analysed. */
void print_sarif_log(struct text *out, const struct text *results,
                     bool successful);

/* A path as a URI reference, which is ASCII whatever bytes the path holds. */
void print_uri(struct text *out, const char *path);

#endif
