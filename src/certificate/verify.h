/* Verifying a certificate: the one way by which a bound reaches a user. */
#ifndef RAMIFY_CERTIFICATE_VERIFY_H
#define RAMIFY_CERTIFICATE_VERIFY_H

#include "check/graph/bounds.h"

#define CERTIFICATE_FORMAT "ramify-certificate/1"
#define VERDICT_NAMES ((const char *const[]){"unknown", "polynomial", NULL})

struct innermost_witness;
struct innermost_bounds;

struct certificate {
    const struct program *program;
    id_vec entries;  /* the functions asked about */
    bool polynomial; /* every entry has a bound in some model */

    /* For each symbol: the derived bound, or NULL where none is claimed. */
    const struct graph_bound **graph;
    const struct poly **innermost;

    const struct graph_witness *graph_proof;
    /* Both are NULL if there is no such proof. */
    const struct innermost_witness *innermost_proof;
    const struct innermost_bounds *innermost_derivation;
};

/* What `polynomial` has to be, given the entries and the bounds. */
bool all_entries_bounded(const struct certificate *certificate);

enum validity {
    CERTIFICATE_WRONG,
    CERTIFICATE_UNREADABLE, /* malformed, or past a limit */
    CERTIFICATE_VALID,
};

/* Derives every claim again from the program and the proof, with no search.
 * Fills `certificate` if the untrusted `bytes` are valid, and otherwise adds an
 * error to `diags`. The bytes join `sources` under the name `path`. */
MUST_USE enum validity verify_certificate(struct arena *arena, const char *path,
                                          const char *bytes, size_t length,
                                          struct sources *sources,
                                          struct diags *diags,
                                          struct certificate *certificate);

/* The same for a file, or standard input for "-". */
MUST_USE enum validity verify_certificate_file(struct arena *arena,
                                               const char *path,
                                               struct sources *sources,
                                               struct diags *diags,
                                               struct certificate *certificate);

#endif
