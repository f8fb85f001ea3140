#include "eval/naive.h"

#include "support/suite.h"

/* A `case` has its subject as child 0, and then the values of its free
 * variables, by their numbers and with gaps. */
struct term {
    symbol_id symbol;
    node_id case_node;
    uint32_t count, seen;
    uint32_t normal_form; /* in the dag, once the term has been evaluated */
    struct term **children;
};

struct naive {
    const struct program *program;
    struct dag *terms;
    struct term *root;
    uint32_t most_variables, walks;
    uint64_t start_nodes, free_steps;
    struct run run;
    node_id pattern;       /* the one last tried */
    struct term **matched; /* for each of its nodes */
};

static struct term *new_term(symbol_id symbol, node_id case_node,
                             uint32_t count)
{
    struct term term = {symbol, case_node,
                        count,  0,
                        NONE,   NEW(test_arena, struct term *, count)};

    return arena_copy(test_arena, &term, 1, sizeof term);
}

static uint64_t reachable(struct term *term, uint32_t walk)
{
    uint64_t count = 1;

    if (!term || term->seen == walk)
        return 0;
    term->seen = walk;
    for (uint32_t i = 0; i < term->count; i++)
        count += reachable(term->children[i], walk);
    return count;
}

static bool matches(struct naive *naive, node_id pattern, struct term *term,
                    struct term **values)
{
    const struct program *program = naive->program;
    const struct node *node = node_at(program, pattern);

    naive->matched[pattern] = term;
    if (node->kind == NODE_VARIABLE) {
        if (values[node->id] &&
            values[node->id]->normal_form != term->normal_form)
            return false;
        values[node->id] = term; /* the last occurrence is the one kept */
        return true;
    }
    if (node->id != term->symbol)
        return false;
    for (uint32_t i = 0; i < node->arity; i++)
        if (!matches(naive, node_child(program, pattern, i), term->children[i],
                     values))
            return false;
    return true;
}

static bool same_constructor_term(const struct program *program, node_id a,
                                  node_id b)
{
    const struct node *x = node_at(program, a), *y = node_at(program, b);

    if (x->kind == NODE_CALL || x->kind != y->kind || x->id != y->id)
        return false;
    for (uint32_t i = 0; i < x->arity; i++)
        if (!same_constructor_term(program, node_child(program, a, i),
                                   node_child(program, b, i)))
            return false;
    return true;
}

static struct term *instance(const struct naive *naive, node_id at,
                             struct term **values)
{
    const struct program *program = naive->program;
    const struct node *node = node_at(program, at);

    if (node->kind == NODE_VARIABLE)
        return values[node->id];
    for (node_id p = naive->pattern + 1;
         p-- > node_at(program, naive->pattern)->first;)
        if (same_constructor_term(program, p, at))
            return naive->matched[p];
    if (node->kind != NODE_CASE) {
        struct term *term = new_term(node->id, NONE, node->arity);

        for (uint32_t i = 0; i < node->arity; i++)
            term->children[i] =
                instance(naive, node_child(program, at, i), values);
        return term;
    }

    struct term *term = new_term(NONE, at, 1 + naive->most_variables);

    term->children[0] = instance(naive, node_child(program, at, 0), values);
    for (node_id n = node_child(program, at, 0) + 1; n < at; n++)
        if (node_at(program, n)->kind == NODE_VARIABLE)
            term->children[1 + node_at(program, n)->id] =
                values[node_at(program, n)->id];
    return term;
}

/* What the first matching rule or branch makes of a term, or NULL. */
static struct term *reduct(struct naive *naive, struct term *term,
                           uint32_t *cost)
{
    const struct program *program = naive->program;
    node_id at = term->case_node;

    *cost = 1;
    for (uint32_t i = 1; at != NONE && i < node_at(program, at)->arity;
         i += 2) {
        struct term **values =
            arena_copy(test_arena, term->children + 1, naive->most_variables,
                       sizeof *values);

        naive->pattern = node_child(program, at, i);
        if (matches(naive, naive->pattern, term->children[0], values))
            return instance(naive, node_child(program, at, i + 1), values);
    }
    for (size_t r = 0; at == NONE && r < program->rules.count; r++) {
        const struct rule *rule = &program->rules.at[r];

        if (rule->function != term->symbol)
            continue;

        struct term **values =
            NEW(test_arena, struct term *, naive->most_variables);

        *cost = rule->cost;
        naive->pattern = rule->left;
        if (matches(naive, rule->left, term, values))
            return instance(naive, rule->right, values);
    }
    return NULL;
}

static bool take_step(struct naive *naive, uint32_t cost)
{
    struct run *run = &naive->run;

    if (run->steps + cost > MOST_STEPS ||
        (cost == 0 && naive->free_steps++ == MOST_STEPS)) {
        run->end = RUN_OUT_OF_STEPS;
        return false;
    }
    run->steps += cost;

    uint64_t nodes = reachable(naive->root, ++naive->walks);

    if (nodes > naive->start_nodes + run->nodes)
        run->nodes = nodes - naive->start_nodes;
    return true;
}

static bool settle(struct naive *naive, struct term *term)
{
    uint32_t children[8];

    if (term->case_node != NONE) {
        term->normal_form = term->children[0]->normal_form;
        naive->run.stuck_case = node_at(naive->program, term->case_node)->span;
    } else {
        for (uint32_t i = 0; i < term->count; i++)
            children[i] = term->children[i]->normal_form;
        term->normal_form =
            dag_make(naive->terms, term->symbol, children, term->count);
        if (!naive->program->first_match ||
            !is_function(naive->program, term->symbol))
            return true;
    }
    naive->run.end = RUN_STUCK;
    naive->run.stuck = term->normal_form;
    return false;
}

static bool normalise(struct naive *naive, struct term **place)
{
    while ((*place)->normal_form == NONE) {
        struct term *term = *place;
        uint32_t cost;

        for (uint32_t i = 0; i < term->count; i++)
            if (term->children[i] && !normalise(naive, &term->children[i]))
                return false;

        struct term *next = reduct(naive, term, &cost);

        if (!next)
            return settle(naive, term);
        *place = next;
        if (!take_step(naive, cost))
            return false;
    }
    return true;
}

static uint32_t first_call(const struct naive *naive, struct term *term)
{
    if (term->seen == naive->walks)
        return NONE;
    term->seen = naive->walks;
    for (uint32_t i = 0; i < term->count; i++) {
        uint32_t call = first_call(naive, term->children[i]);

        if (call != NONE)
            return call;
    }
    return is_function(naive->program, term->symbol) ? term->normal_form : NONE;
}

static uint64_t tree_size(const struct dag *terms, uint32_t term)
{
    uint64_t size = 1;

    for (uint32_t i = 0; i < dag_arity(terms, term); i++)
        size += tree_size(terms, dag_child(terms, term, i));
    return size;
}

struct run run_naively(const struct program *program, struct dag *terms,
                       uint32_t start)
{
    struct naive naive = {
        .program = program,
        .terms = terms,
        .matched = NEW(test_arena, struct term *, program->nodes.count),
        .run = {.value = NONE, .stuck = NONE}};
    struct term **loaded = NEW(test_arena, struct term *, start + 1);

    for (size_t r = 0; r < program->rules.count; r++)
        if (naive.most_variables < program->rules.at[r].variable_count)
            naive.most_variables = program->rules.at[r].variable_count;
    for (uint32_t t = 0; t <= start; t++) {
        loaded[t] = new_term(dag_label(terms, t), NONE, dag_arity(terms, t));
        for (uint32_t i = 0; i < dag_arity(terms, t); i++)
            loaded[t]->children[i] = loaded[dag_child(terms, t, i)];
    }
    naive.root = loaded[start];
    naive.start_nodes = reachable(naive.root, ++naive.walks);
    naive.run.n = tree_size(terms, start) - 1;
    if (normalise(&naive, &naive.root)) {
        naive.walks++;
        naive.run.stuck = first_call(&naive, naive.root);
        if (naive.run.stuck == NONE)
            naive.run.value = naive.root->normal_form;
        else
            naive.run.end = RUN_STUCK;
    }
    return naive.run;
}
