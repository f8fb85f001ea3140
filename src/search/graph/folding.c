#include "search/graph/folding.h"

#include <string.h>

struct visit {
    bool started, finished, returned_to;
    uint32_t next_edge;
};

static struct folding fold_from(struct arena *arena, const struct call_graph *graph,
                                const struct components *components,
                                const uint32_t *place, uint32_t start)
{
    id_vec vertices = components->vertices[components->of[start]], path = {0};
    struct visit *visits = NEW(arena, struct visit, vertices.count);
    struct folding folding = {0};

    PUSH(arena, path, start);
    while (path.count > 0) {
        uint32_t from = LAST(path);
        struct visit *visit = &visits[place[from]];

        visit->started = true;
        if (visit->next_edge == graph->callees[from].count) {
            visit->finished = true;
            path.count--;
            if (!visit->returned_to)
                PUSH(arena, folding.folded, graph->functions.at[from]);
            continue;
        }

        uint32_t to = graph->callees[from].at[visit->next_edge++];

        if (components->of[to] != components->of[start])
            continue;
        if (!visits[place[to]].started)
            PUSH(arena, path, to);
        else if (!visits[place[to]].finished)
            visits[place[to]].returned_to = true;
    }
    for (size_t v = 0; v < vertices.count; v++)
        if (visits[v].returned_to)
            PUSH(arena, folding.kept, graph->functions.at[vertices.at[v]]);
    return folding;
}

folding_vec find_foldings(struct arena *arena, const struct call_graph *graph,
                          const struct components *components,
                          const uint32_t *place, uint32_t component, uint32_t starts)
{
    id_vec vertices = components->vertices[component];
    struct folding none = {0};
    folding_vec all = {0};

    for (size_t v = 0; v < vertices.count; v++)
        PUSH(arena, none.kept, graph->functions.at[vertices.at[v]]);
    PUSH(arena, all, none);
    for (size_t v = 0; vertices.count > 1 && v < vertices.count && v < starts; v++) {
        struct folding next = fold_from(arena, graph, components, place, vertices.at[v]);
        bool known = false;

        for (size_t i = 0; i < all.count; i++)
            known = known || (all.at[i].kept.count == next.kept.count &&
                              memcmp(all.at[i].kept.at, next.kept.at,
                                     next.kept.count * sizeof(symbol_id)) == 0);
        if (!known)
            PUSH(arena, all, next);
    }
    return all;
}
