#include "program/program.h"

#include <string.h>

symbol_id find_symbol(const struct program *program, const char *name)
{
    return table_find(&program->names, name, strlen(name));
}

const struct rule *variable_left_side(const struct program *program)
{
    for (size_t r = 0; r < program->rules.count; r++)
        if (program->rules.at[r].function == NONE)
            return &program->rules.at[r];
    return NULL;
}

/* By name, so that the order of declarations makes no difference. */
static bool same_symbols(const struct program *a, const struct program *b)
{
    for (symbol_id s = 0; s < a->symbols.count; s++) {
        const struct symbol *ours = &a->symbols.at[s];
        symbol_id match = find_symbol(b, ours->name);

        if (match == NONE || ours->arity != b->symbols.at[match].arity ||
            ours->normal_count != b->symbols.at[match].normal_count ||
            ours->hidden != b->symbols.at[match].hidden)
            return false;
    }
    return a->symbols.count == b->symbols.count;
}

bool same_program(const struct program *a, const struct program *b)
{
    if (a->first_match != b->first_match || a->rules.count != b->rules.count ||
        a->nodes.count != b->nodes.count || !same_symbols(a, b))
        return false;
    for (size_t r = 0; r < a->rules.count; r++)
        if (a->rules.at[r].cost != b->rules.at[r].cost)
            return false;

    /* With their arities, the nodes fix the terms and so the rules. */
    for (node_id n = 0; n < a->nodes.count; n++) {
        const struct node *x = node_at(a, n), *y = node_at(b, n);

        if (x->kind != y->kind || x->arity != y->arity)
            return false;
        if (x->kind == NODE_VARIABLE || x->kind == NODE_CASE
                ? x->id != y->id
                : strcmp(symbol_name(a, x->id), symbol_name(b, y->id)) != 0)
            return false;
    }
    return true;
}
