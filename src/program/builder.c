#include "program/builder.h"

#include <assert.h>
#include <string.h>

#include "base/text.h"

struct builder builder_start(struct arena *arena, bool first_match)
{
    struct program *program = NEW(arena, struct program, 1);

    program->first_match = first_match;
    program->names.arena = arena;
    return (struct builder){
        .arena = arena, .program = program, .variable_names.arena = arena};
}

symbol_id builder_add_symbol(struct builder *builder, const char *name,
                             uint32_t arity, struct span span)
{
    struct program *program = builder->program;
    bool added;
    symbol_id id = table_add(&program->names, name, strlen(name), &added);

    if (!added)
        return NONE;
    PUSH(builder->arena, program->symbols,
         (struct symbol){.name = program->names.keys.at[id].bytes,
                         .arity = arity,
                         .normal_count = NONE,
                         .data_group = NONE,
                         .span = span});
    return id;
}

static void push_node(struct builder *builder, enum node_kind kind, uint32_t id,
                      uint32_t arity, struct span span)
{
    struct program *program = builder->program;
    node_id self = (node_id)program->nodes.count;
    struct node node = {kind, id,  arity, (uint32_t)program->edges.count,
                        self, span};

    assert(builder->stack.count >= arity);
    builder->stack.count -= arity;
    for (uint32_t i = 0; i < arity; i++)
        PUSH(builder->arena, program->edges,
             builder->stack.at[builder->stack.count + i]);
    if (arity > 0)
        node.first = node_at(program, program->edges.at[node.edges])->first;
    PUSH(builder->arena, program->nodes, node);
    PUSH(builder->arena, builder->stack, self);
}

/* A lasting copy of `name`, with a suffix if this rule already has it. */
static const char *unused_name(struct builder *builder, const char *name)
{
    uint32_t rule = (uint32_t)builder->program->rules.count;

    for (;;) {
        bool added;
        uint32_t id =
            table_add(&builder->variable_names, name, strlen(name), &added);

        if (added)
            PUSH(builder->arena, builder->last_rule, NONE);
        if (builder->last_rule.at[id] != rule) {
            builder->last_rule.at[id] = rule;
            return builder->variable_names.keys.at[id].bytes;
        }
        name = arena_printf(builder->arena, "%s'%zu", name,
                            builder->variables.count);
    }
}

uint32_t builder_push_new_variable(struct builder *builder, const char *name,
                                   struct span span)
{
    uint32_t variable = (uint32_t)builder->variables.count;

    name = name ? unused_name(builder, name) : NULL;
    PUSH(builder->arena, builder->variables, name);
    builder_push_variable(builder, variable, span);
    return variable;
}

void builder_push_variable(struct builder *builder, uint32_t variable,
                           struct span span)
{
    assert(variable < builder->variables.count);
    push_node(builder, NODE_VARIABLE, variable, 0, span);
}

void builder_push_symbol(struct builder *builder, symbol_id symbol,
                         struct span span)
{
    push_node(builder, NODE_CONSTRUCTOR, symbol,
              builder->program->symbols.at[symbol].arity, span);
}

void builder_push_case(struct builder *builder, uint32_t branch_count,
                       struct span span)
{
    push_node(builder, NODE_CASE, 0, 1 + 2 * branch_count, span);
}

void builder_add_rule(struct builder *builder, uint32_t cost, struct span span)
{
    struct program *program = builder->program;

    assert(builder->stack.count == 2);

    const struct node *left = node_at(program, builder->stack.at[0]);
    struct rule rule = {
        .function = left->kind == NODE_CONSTRUCTOR ? left->id : NONE,
        .left = builder->stack.at[0],
        .right = builder->stack.at[1],
        .cost = cost,
        .variable_count = (uint32_t)builder->variables.count,
        .variable_names = arena_copy(builder->arena, builder->variables.at,
                                     builder->variables.count, sizeof(char *)),
        .span = span,
    };

    if (rule.function != NONE)
        PUSH(builder->arena, program->symbols.at[rule.function].rules,
             (uint32_t)program->rules.count);
    PUSH(builder->arena, program->rules, rule);
    builder->stack.count = builder->variables.count = 0;
}

const struct program *builder_finish(struct builder *builder)
{
    struct program *program = builder->program;

    for (node_id n = 0; n < program->nodes.count; n++) {
        struct node *node = &program->nodes.at[n];

        if (node->kind == NODE_CONSTRUCTOR && is_function(program, node->id))
            node->kind = NODE_CALL;
    }
    return program;
}
