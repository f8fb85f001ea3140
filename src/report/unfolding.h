/* One instance of a schema, as text or as counts. */
#ifndef RAMIFY_REPORT_UNFOLDING_H
#define RAMIFY_REPORT_UNFOLDING_H

#include "report/diagram.h"

/* The two roots, and then a line for each node. Both take linear time. */
void print_unfolding_text(struct text *out, const struct diagram *rule);
void print_unfolding_yaml(struct text *out, const struct diagram *rule);

#endif
