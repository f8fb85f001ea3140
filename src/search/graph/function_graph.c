#include "search/graph/function_graph.h"

/* `last_caller` keeps a callee from being listed twice. */
static id_vec callees_of(struct arena *arena, const struct program *program,
                         symbol_id function, uint32_t *last_caller)
{
    id_vec rules = program->symbols.at[function].rules, callees = {0};

    for (size_t r = 0; r < rules.count; r++) {
        const struct rule *rule = &program->rules.at[rules.at[r]];

        for (node_id n = rule->left + 1; n <= rule->right; n++) {
            const struct node *node = node_at(program, n);

            if (node->kind == NODE_CALL && last_caller[node->id] != function) {
                last_caller[node->id] = function;
                PUSH(arena, callees, node->id);
            }
        }
    }
    return callees;
}

struct function_graph find_function_graph(struct arena *arena,
                                          const struct program *program,
                                          id_vec roots)
{
    size_t symbols = program->symbols.count;
    struct function_graph graph = {.vertex_of = new_ids(arena, symbols)};
    id_vec *callees = NEW(arena, id_vec, symbols), todo = {0};
    uint32_t *last_caller = new_ids(arena, symbols);
    bool *reached = NEW(arena, bool, symbols);

    for (size_t i = 0; i < roots.count; i++)
        PUSH(arena, todo, roots.at[i]);
    while (todo.count > 0) {
        symbol_id f = POP(todo);

        if (reached[f])
            continue;
        reached[f] = true;
        callees[f] = callees_of(arena, program, f, last_caller);
        for (size_t i = 0; i < callees[f].count; i++)
            PUSH(arena, todo, callees[f].at[i]);
    }

    for (size_t r = 0; r < program->rules.count; r++) {
        symbol_id f = program->rules.at[r].function;

        if (f != NONE && reached[f] && graph.vertex_of[f] == NONE) {
            graph.vertex_of[f] = (uint32_t)graph.functions.count;
            PUSH(arena, graph.functions, f);
        }
    }
    graph.callees = NEW(arena, id_vec, graph.functions.count);
    for (size_t v = 0; v < graph.functions.count; v++) {
        graph.callees[v] = callees[graph.functions.at[v]];
        for (size_t i = 0; i < graph.callees[v].count; i++)
            graph.callees[v].at[i] = graph.vertex_of[graph.callees[v].at[i]];
    }
    return graph;
}
