/* Writing a whole certificate. */
#ifndef RAMIFY_CERTIFICATE_WRITE_H
#define RAMIFY_CERTIFICATE_WRITE_H

#include "certificate/verify.h"

/* Claims the bounds of `functions`. The text is a proposal until verified. */
void write_certificate(struct text *out, const struct certificate *certificate,
                       id_vec functions);

#endif
