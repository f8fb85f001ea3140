#include "report/unfolding.h"

#include "certificate/emitter.h"
#include "report/markup.h"

struct counts {
    size_t all, left, right, patterns, variables, states;
};

static struct counts count_nodes(struct arena *arena,
                                 const struct diagram *rule)
{
    struct counts counts = {rule->vertices.count, .left = rule->left + 1};
    bool *under_right = NEW(arena, bool, counts.all);

    under_right[rule->right] = true;
    for (size_t v = counts.all; v-- > 0;) {
        const struct vertex *vertex = &rule->vertices.at[v];

        counts.variables += vertex->kind == VERTEX_VARIABLE;
        counts.right += under_right[v];
        for (uint32_t i = 0; under_right[v] && i < vertex->arity; i++)
            under_right[vertex->children[i]] = true;
    }
    counts.patterns = counts.left - 1 - counts.variables;
    counts.states = counts.all - counts.left;
    return counts;
}

static void print_alias(struct text *out, const struct vertex *vertex)
{
    plain_markup.label(out, (struct label){vertex->alias, .variable = true});
}

void print_unfolding_text(struct text *out, const struct diagram *rule)
{
    struct counts counts = count_nodes(out->arena, rule);

    write_vertex(out, &plain_markup, rule, rule->left);
    text_add(out, plain_markup.arrow);
    print_alias(out, &rule->vertices.at[rule->right]);
    text_add(out, " where\n");
    for (uint32_t v = (uint32_t)rule->vertices.count; v-- > 0;) {
        if (!rule->vertices.at[v].alias)
            continue;
        text_add(out, "  ");
        print_alias(out, &rule->vertices.at[v]);
        text_add(out, " = ");
        write_vertex(out, &plain_markup, rule, v);
        text_add(out, "\n");
    }
    text_printf(out,
                "# nodes: %zu (%zu under the left root, %zu under the right)\n",
                counts.all, counts.left, counts.right);
}

void print_unfolding_yaml(struct text *out, const struct diagram *rule)
{
    struct counts counts = count_nodes(out->arena, rule);
    struct emitter *emitter = emitter_start(out);

    emit_map(emitter, BLOCK);
    emit_text_field(emitter, "function",
                    rule->vertices.at[rule->left].label.name);
    emit_number_field(emitter, "nodes", counts.all);
    emit_number_field(emitter, "left_nodes", counts.left);
    emit_number_field(emitter, "right_nodes", counts.right);
    emit_number_field(emitter, "pattern_nodes", counts.patterns);
    emit_number_field(emitter, "variables", counts.variables);
    emit_number_field(emitter, "states", counts.states);
    emit_map_end(emitter);
    emitter_finish(emitter);
}
