/* The shapes of round that the search asks for, cheapest first. */
#ifndef RAMIFY_SEARCH_INNERMOST_PATTERNS_H
#define RAMIFY_SEARCH_INNERMOST_PATTERNS_H

#include "search/innermost/question.h"

enum {
    EFFORT_LEVELS = 4
};

size_t pattern_count(void);

/* Puts a pattern and the limits of an effort into a question that has the rest.
 * False if the question is not worth asking. */
bool choose_pattern(struct question *question, size_t index, uint32_t effort);

/* The same for one round that counts all the rules, with roomy coefficients. */
bool choose_single_pattern(struct question *question);

#endif
