/* The `bounds` of a certificate: what it claims for each function. */
#ifndef RAMIFY_CERTIFICATE_CLAIMS_H
#define RAMIFY_CERTIFICATE_CLAIMS_H

#include "certificate/document.h"
#include "certificate/emitter.h"
#include "certificate/verify.h"

/* Claims the bounds that `certificate` holds for `functions`, in that order. */
void write_claims(struct emitter *emitter, struct arena *scratch,
                  const struct certificate *certificate, id_vec functions);

/* Fails the reader unless each claim follows from the derived bounds that
 * `certificate` holds, and then leaves it only those that were claimed. */
void check_claims(struct reader *reader, const struct item *bounds,
                  struct certificate *certificate);

#endif
