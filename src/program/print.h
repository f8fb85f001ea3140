/* Names, terms and programs as text, in the syntax of `.sr`. */
#ifndef RAMIFY_PROGRAM_PRINT_H
#define RAMIFY_PROGRAM_PRINT_H

#include "base/text.h"
#include "program/program.h"

/* The bytes at the start of `text` that a `.sr` name may hold. */
size_t name_length(const char *text);

/* In bars, unless a TERM can hold it bare. Inside bars, `|` and `\` get a
 * backslash, and a control character is `\xHH`. */
void print_name(struct text *out, const char *name);

/* In all of these, `normal[f][i]` tells whether argument `i` of `f` is normal.
 * Where `normal` or `normal[f]` is NULL, `f` has the semicolon it was written
 * with, if any. Arguments never change places, so there is a semicolon only if
 * the normal ones come first. */

/* A term of `rule`, which names its variables. */
void print_term(struct text *out, const struct program *program,
                const struct rule *rule, node_id term,
                const bool *const *normal);

/* `left = right`; in a rule set `left -> right`, with `->=` for cost 0 and a
 * comment for a cost above 1. No newline follows. */
void print_rule(struct text *out, const struct program *program,
                const struct rule *rule, const bool *const *normal);

/* The constructors, then the rules in their order, a line each. A comment
 * gives a separation that no semicolon can show. */
void print_program(struct text *out, const struct program *program,
                   const bool *const *normal);

#endif
