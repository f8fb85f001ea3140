/* What a check answers. Zero is a rejection, so nothing passes by default. */
#ifndef RAMIFY_BASE_VERDICT_H
#define RAMIFY_BASE_VERDICT_H

#include "base/diag.h"

enum verdict {
    VERDICT_REJECTED,
    VERDICT_LIMIT,
    VERDICT_ACCEPTED,
};

/* Each adds an error to `diags`, and is the verdict that goes with it. */
#define reject(diags, ...)                                                     \
    (diag_error(diags, "rejected", __VA_ARGS__), VERDICT_REJECTED)
#define past_limit(diags, ...)                                                 \
    (diag_error(diags, "limit", __VA_ARGS__), VERDICT_LIMIT)

/* Returns from the calling check unless `check` accepts. */
#define REQUIRE(check)                                                         \
    do {                                                                       \
        enum verdict required_ = (check);                                      \
        if (required_ != VERDICT_ACCEPTED)                                     \
            return required_;                                                  \
    } while (0)

#endif
