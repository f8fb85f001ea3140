#include "grs/schema.h"

uint32_t hoist_call(struct schema *schema, const struct group *witness,
                    const struct expansion *expansion,
                    const struct recursive_call *call)
{
    struct arena *arena = schema->patterns.arena;
    const struct scope *scope = call->scope;
    struct dag own = {.arena = arena};
    struct copier copier = copier_start(arena, &scope->terms, &own);
    id_vec parts = {0}, children = {0};

    for (uint32_t i = 0; i < member_arity(expansion, call->caller); i++)
        if (witness->members.at[call->caller].normal[i])
            PUSH(arena, parts, copy_term(&copier, scope->arguments[i]));
    for (uint32_t i = 0; i < member_arity(expansion, call->callee); i++)
        if (witness->members.at[call->callee].normal[i])
            PUSH(arena, parts, copy_term(&copier, call_argument(call, i)));

    /* `own` numbers its variables by their first occurrence, so equal calls of
     * different equations meet in one node of the schema. */
    uint32_t *shared = NEW(arena, uint32_t, own.nodes.count);

    for (uint32_t n = 0; n < own.nodes.count; n++) {
        children.count = 0;
        for (uint32_t i = 0; i < dag_arity(&own, n); i++)
            PUSH(arena, children, shared[dag_child(&own, n, i)]);
        shared[n] = dag_make(&schema->patterns, dag_label(&own, n), children.at,
                             dag_arity(&own, n));
    }
    for (size_t i = 0; i < parts.count; i++)
        parts.at[i] = shared[parts.at[i]];

    uint32_t slot = dag_make(&schema->patterns, LABEL_CASE | call->callee,
                             parts.at, (uint32_t)parts.count);

    if (schema->slots.count == 0 || LAST(schema->slots) < slot)
        PUSH(arena, schema->slots, slot);
    return find_id(schema->slots, slot);
}

/* Whether the children of `node`, from `start` on, are `arguments[1..]`. */
static bool passes_on(const struct scope *scope, uint32_t arity, uint32_t node,
                      uint32_t start)
{
    for (uint32_t i = 1; i < arity; i++)
        if (dag_child(&scope->terms, node, start + i - 1) !=
            scope->arguments[i])
            return false;
    return true;
}

static bool has_recursion_shape(const struct expansion *expansion,
                                const struct scope *scope)
{
    const struct dag *terms = &scope->terms;
    uint32_t arity = member_arity(expansion, 0), body = scope->body;
    uint32_t pattern = scope->arguments[0], width = dag_arity(terms, pattern);

    /* The pattern's node, and a variable of its own everywhere else. */
    if (scope->old_count != width + arity || is_variable(terms, pattern))
        return false;
    for (uint32_t n = 0; n < scope->old_count; n++)
        if (n != pattern && !is_variable(terms, n))
            return false;

    if (is_variable(terms, body) || scope->origins.at[body].selection ||
        scope->origins.at[body].recursive_call != NONE ||
        dag_arity(terms, body) != 2 * width + arity - 1 ||
        (dag_arity(terms, body) > 0 &&
         !is_function(expansion->program, dag_label(terms, body))))
        return false;
    for (uint32_t i = 0; i < width; i++) {
        uint32_t child = dag_child(terms, pattern, i);
        uint32_t call = dag_child(terms, body, width + arity - 1 + i);

        if (dag_child(terms, body, i) != child ||
            scope->origins.at[call].recursive_call == NONE ||
            dag_child(terms, call, 0) != child ||
            !passes_on(scope, arity, call, 1))
            return false;
    }
    return passes_on(scope, arity, body, width);
}

bool is_general_safe_recursion(struct arena *arena,
                               const struct expansion *expansion)
{
    struct table constructors = {.arena = arena};
    bool shaped = expansion->functions.count == 1 && member_arity(expansion, 0);

    for (size_t r = 0; shaped && r < equation_count(expansion, 0); r++) {
        const struct scope *scope = expansion->equations[0][r];
        uint32_t label = dag_label(&scope->terms, scope->arguments[0]);

        table_add(&constructors, &label, sizeof label, &shaped);
        shaped = shaped && has_recursion_shape(expansion, scope);
    }
    return shaped;
}
