/* Seeded random programs and inputs, for testing bounds against runs. */
#ifndef RAMIFY_TESTS_GRAPH_GENERATOR_H
#define RAMIFY_TESTS_GRAPH_GENERATOR_H

#include "base/text.h"
#include "program/dag.h"
#include "program/program.h"

/* Each choice keeps to a table or a chain, except `lapses` times in 100. So 0
 * gives the forms that the criteria allow, a few their near misses, and 100
 * programs that take no notice of them. A rule set may overlap and repeat a
 * variable, and a `.sr` program has `case` and `let`. */
const char *generate_program(struct arena *arena, uint64_t *seed,
                             uint32_t lapses, bool rule_set);

/* A call on constructor terms, often deep and shared. */
uint32_t generate_call(uint64_t *seed, const struct program *program,
                       symbol_id function, struct dag *terms);

#endif
