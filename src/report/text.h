/* What a verified certificate says, for a terminal. */
#ifndef RAMIFY_REPORT_TEXT_H
#define RAMIFY_REPORT_TEXT_H

#include "certificate/verify.h"

/* The lower of a function's degrees in the two models, or NONE. */
uint32_t least_degree(const struct certificate *certificate,
                      symbol_id function);

/* A table with a row for each of `functions`. A model in which none has a
 * bound gets no columns. */
void print_bounds(struct text *out, const struct certificate *certificate,
                  const id_vec *functions);

/* What the letters in that table mean. */
void print_legend(struct text *out, const struct certificate *certificate);

/* A line for the entries, and one for the verdict. */
void print_verdict(struct text *out, const struct certificate *certificate);

/* The equations, with the separations that the proof uses. */
void print_certified_program(struct text *out,
                             const struct certificate *certificate);

#endif
