/* Natural numbers in a circuit. Small ones are unary, which a solver reasons
 * about far better; large ones are binary. */
#ifndef RAMIFY_SEARCH_INNERMOST_NUMBER_H
#define RAMIFY_SEARCH_INNERMOST_NUMBER_H

#include "search/innermost/circuit.h"

enum {
    MOST_UNARY = 32,
    MOST_BITS = 22,
};

/* A number past the ceiling counts as large enough on the left of >=, and as
 * too large on the right. NULL is 0. */
struct number {
    uint32_t width;
    literal overflow; /* in binary */
    literal digits[]; /* lowest first */
};

struct arithmetic {
    struct circuit *circuit;
    bool is_unary;
    uint32_t width; /* the most digits */
};

struct arithmetic arithmetic_up_to(struct circuit *circuit, uint32_t ceiling);

/* An unknown from 0 to `most`, or in binary up to the next power of 2. */
const struct number *new_number(const struct arithmetic *arithmetic,
                                uint32_t most);
const struct number *number_of(const struct arithmetic *arithmetic,
                               literal one);

const struct number *number_add(const struct arithmetic *arithmetic,
                                const struct number *a, const struct number *b);
const struct number *number_multiply(const struct arithmetic *arithmetic,
                                     const struct number *a,
                                     const struct number *b);
literal is_nonzero(const struct arithmetic *arithmetic, const struct number *a);
literal is_above_one(const struct arithmetic *arithmetic,
                     const struct number *a);
literal is_at_least(const struct arithmetic *arithmetic, const struct number *a,
                    const struct number *b);

/* Of an unknown, in the circuit's last solution. */
uint32_t number_value(const struct arithmetic *arithmetic,
                      const struct number *a);

#endif
