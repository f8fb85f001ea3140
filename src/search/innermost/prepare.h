/* Chooses the changes that come before the steps of a proof. */
#ifndef RAMIFY_SEARCH_INNERMOST_PREPARE_H
#define RAMIFY_SEARCH_INNERMOST_PREPARE_H

#include "base/diag.h"
#include "trs/trs.h"
#include "witness/innermost.h"

/* What a level of inlining does besides. Each includes those before it. */
enum unfolding {
    INLINE_ONLY,
    SPECIALISE, /* a function that branches on a test, for each call of it */
    PEEL, /* the first round of a loop whose result another loop inspects */
};

struct recipe {
    bool copies; /* a function for each place that calls it */
    bool splits; /* until no rules overlap */
    uint32_t inlining_levels;
    enum unfolding depth;
    bool is_focused;
};

typedef VEC(struct span) span_vec;

/* Makes the changes, and lists them in `arena`. Unless `focus` is empty,
 * inlines only in the rules from those places and in all that they reach. */
change_vec prepare_rules(struct arena *arena, struct trs *trs,
                         struct recipe recipe, span_vec focus);

/* What the parts of prepare_rules share. */
struct editor {
    struct arena *arena;
    struct trs *trs;
    change_vec changes;
    struct diags refusals;
    span_vec focus;
};

/* Past this, nothing more is changed. */
enum {
    MOST_RULES = 400
};

/* Whether the checker took the change. */
bool make_change(struct editor *editor, struct change change);

void inline_one_level(struct editor *editor, enum unfolding depth);

/* The groups of mutually recursive functions, callees first. */
struct groups {
    uint32_t *of;    /* for each symbol */
    bool *recursive; /* for each symbol */
};
struct groups find_groups(const struct trs *trs);

#endif
