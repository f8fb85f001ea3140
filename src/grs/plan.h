/* What the compiler has decided about the nodes of one scope. */
#ifndef RAMIFY_GRS_PLAN_H
#define RAMIFY_GRS_PLAN_H

#include "grs/grs.h"

/* The arguments of a `case` are normal wherever the criterion lets them be. */
enum supply {
    SUPPLY_NORMAL,
    SUPPLY_COMPUTED,
    SUPPLY_SAFE,
};

struct plan_node {
    enum supply supply;
    bool supplied, used;
    /* For an old node of a branch: the old node of the scope around it that has
     * to be passed for it, or NONE if it is under a subject. */
    uint32_t source;
    uint32_t slot; /* of a hoisted call, or NONE */
    /* Of a selection: its function, and the arguments after its subjects. */
    const struct grs_function *function;
    id_vec passed, slots;
};

struct plan {
    const struct scope *scope;
    struct plan_node *nodes;
    id_vec slots; /* that it or its branches use, perhaps repeated */
};

/* Gives `function` the plan's rule, whose left side has these old nodes and
 * then these slots. `schema` is NULL outside a table. */
void add_planned_rule(struct arena *arena, struct grs_function *function,
                      const struct schema *schema, const struct plan *plan,
                      id_vec arguments, id_vec slots);

#endif
