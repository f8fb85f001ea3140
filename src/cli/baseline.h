/* A file's certificate in the --baseline folder. */
#ifndef RAMIFY_CLI_BASELINE_H
#define RAMIFY_CLI_BASELINE_H

#include "api/analysis.h"
#include "cli/inputs.h"

/* Where --out-dir puts the certificate of the input `name`. */
const char *certificate_path(struct arena *arena, const char *folder,
                             const char *name);

/* The path of the input's certificate, or NULL if the file is new. The folder
 * may have been written for a DIR above the input, and the input then named by
 * itself, as a commit hook does. So the longest end of its path counts too. */
const char *find_baseline(struct arena *arena, const char *folder,
                          const struct input_file *input);

/* False, after an error, unless the certificate is valid. */
MUST_USE bool read_baseline(struct arena *arena, const char *path,
                            struct sources *sources, struct diags *diags,
                            struct analysis *baseline);

/* Whether all its bounds are in a model that is not asked for. Then it may
 * never have tried ours, and must not excuse a function with no bound. */
bool is_of_other_model(const struct certificate *baseline,
                       const struct analysis_options *asked);

/* Whether the baseline is about `program` and answers all that is asked, so
 * that no search is needed. Then `answer` is the part that was asked for. Its
 * text is NULL unless that is the whole. */
MUST_USE bool reuse_baseline(struct arena *arena,
                             const struct analysis *baseline,
                             const struct program *program,
                             const struct analysis_options *asked,
                             struct analysis *answer);

#endif
