/* Boolean circuits over natural numbers, with equal gates shared. */
#ifndef RAMIFY_SEARCH_INNERMOST_CIRCUIT_H
#define RAMIFY_SEARCH_INNERMOST_CIRCUIT_H

#include "program/dag.h"
#include "search/innermost/sat.h"

enum {
    ALWAYS = 1,
    NEVER = -1,
    MOST_BITS = 22,
};

/* A number that needs more than the circuit's bits *overflows*. It then counts
 * as large enough on the left of >=, and as too large on the right. NULL is 0.
 */
struct number {
    uint32_t width;
    literal overflow;
    literal bits[]; /* lowest first */
};

/* Start with circuit_start. The clauses wait here, so that a circuit that turns
 * out too large never reaches the solver. */
struct circuit {
    struct arena *arena;
    uint32_t bits;
    struct dag gates;     /* node `i` is variable `i + 1` */
    VEC(literal) clauses; /* each ends with 0 */
    VEC(literal) inputs;
    bool *model; /* for each input, after circuit_solve has said yes */
    struct sat *sat;
};

struct circuit circuit_start(struct arena *arena, uint32_t bits);
void circuit_end(struct circuit *circuit);

literal new_input(struct circuit *circuit);
literal both(struct circuit *circuit, literal a, literal b);
literal either(struct circuit *circuit, literal a, literal b);

void add_clause(struct circuit *circuit, const literal *clause, size_t count);
#define CLAUSE(circuit, ...)                                                   \
    add_clause(circuit, (const literal[]){__VA_ARGS__},                        \
               sizeof((const literal[]){__VA_ARGS__}) / sizeof(literal))

const struct number *new_number(struct circuit *circuit, uint32_t width);
const struct number *number_of(struct circuit *circuit, literal bit);
const struct number *fixed_number(struct circuit *circuit, uint32_t value);
const struct number *number_add(struct circuit *circuit, const struct number *a,
                                const struct number *b);
const struct number *number_multiply(struct circuit *circuit,
                                     const struct number *a,
                                     const struct number *b);
literal is_nonzero(struct circuit *circuit, const struct number *a);
literal is_at_least(struct circuit *circuit, const struct number *a,
                    const struct number *b);

/* The deadline of the first call holds for all. */
enum answer circuit_solve(struct circuit *circuit, literal assumed,
                          int conflicts, struct deadline deadline);

/* In the last solution. Only for inputs and constants, and numbers of them. */
bool holds(const struct circuit *circuit, literal input);
uint32_t number_value(const struct circuit *circuit, const struct number *a);

#endif
