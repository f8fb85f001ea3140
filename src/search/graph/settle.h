/* Choosing one option for each component, so that every caller is served. */
#ifndef RAMIFY_SEARCH_GRAPH_SETTLE_H
#define RAMIFY_SEARCH_GRAPH_SETTLE_H

#include "search/graph/options.h"

/* Sets `chosen` in each component. Where callers need different separations,
 * the first in the file wins and the others get NONE. */
void settle_options(struct graph_search *search);

#endif
