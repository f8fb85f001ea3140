/* Certifying one program: search, write a certificate, and verify its bytes. */
#ifndef RAMIFY_API_ANALYSIS_H
#define RAMIFY_API_ANALYSIS_H

#include "base/deadline.h"
#include "certificate/verify.h"

struct analysis_options {
    bool graph, innermost; /* the models to try */
    enum criterion criterion;
    /* Distinct functions of the program. None stands for all but the hidden. */
    id_vec entries;
    struct deadline deadline;
};

struct analysis {
    const char *text; /* the certificate */
    size_t length;
    /* What verifying `text` gave. Its program is the one that was passed in,
     * with the spans of the input. */
    struct certificate certificate;
};

/* Adds an error with the code "not-certified" for each entry with no bound, and
 * the caveats. False, after an error, only if the checker does not accept the
 * certificate: it is past a limit, or the search has a bug. */
MUST_USE bool analyse(struct arena *arena, const struct program *program,
                      const struct analysis_options *options,
                      struct diags *diags, struct analysis *analysis);

/* Every function but the hidden, in the order of their first rules. */
id_vec default_entries(struct arena *arena, const struct program *program);

/* The functions that a report lists, in the order of their first rules: the
 * entries and all that they call, less the hidden ones that are no entries. */
id_vec reported_functions(struct arena *arena, const struct program *program,
                          const id_vec *entries);

/* Adds a note wherever a bound shows less than polynomial time: it needs
 * sharing, rules overlap, or rules of cost 0 go uncounted. */
void add_caveats(const struct certificate *certificate, struct diags *diags);

#endif
