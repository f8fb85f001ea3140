/* The code of one clause, from the moment that it has matched. */
#include "eval/innermost/compiler.h"

enum item_kind {
    ITEM_VARIABLE,
    ITEM_CONSTRUCTOR,
    ITEM_CALL,
};

/* A node of a right side in which each `case` has become a call. */
struct item {
    enum item_kind kind;
    uint32_t id; /* a slot, a symbol or a procedure */
    uint32_t arity;
    uint32_t kept; /* the variables of later items lie below this slot */
};

struct body {
    VEC(struct item) items; /* the last to be evaluated comes first */
    uint32_t kept, node_count;
    node_id unbound; /* a variable that the left side lacks, or NONE */
};

/* A value that awaits its parent. With those before it, it lies below `kept`.
 */
struct operand {
    uint32_t slot, kept;
};

static uint32_t larger(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

uint32_t procedure_for(struct compiler *compiler, symbol_id function)
{
    if (compiler->procedure_of[function] == NONE) {
        compiler->procedure_of[function] = (uint32_t)compiler->procedures.count;
        PUSH(compiler->arena, compiler->procedures,
             (struct procedure){.function = function});
    }
    return compiler->procedure_of[function];
}

static void add_item(struct compiler *compiler, struct body *body,
                     enum item_kind kind, uint32_t id, uint32_t arity)
{
    PUSH(compiler->scratch, body->items,
         (struct item){kind, id, arity, body->kept});
    if (kind == ITEM_VARIABLE)
        body->kept = larger(body->kept, id + 1);
    else
        body->node_count++;
}

static void add_variable(struct compiler *compiler, struct body *body,
                         uint32_t variable)
{
    compiler->variables[variable].uses++;
    add_item(compiler, body, ITEM_VARIABLE, compiler->variables[variable].slot,
             0);
}

/* Adds all of a `case` but its subject. */
static void add_case(struct compiler *compiler, struct body *body, node_id at)
{
    const struct program *program = compiler->program;
    uint32_t number = (uint32_t)compiler->procedures.count;
    id_vec captured = {0};

    for (node_id n = node_child(program, at, 0) + 1; n < at; n++) {
        const struct node *node = node_at(program, n);

        if (node->kind != NODE_VARIABLE)
            continue;

        struct variable *variable = &compiler->variables[node->id];

        if (variable->slot != NONE && variable->captured_by != number) {
            variable->captured_by = number;
            PUSH(compiler->arena, captured, node->id);
        }
    }
    PUSH(compiler->arena, compiler->procedures,
         (struct procedure){NONE, at, captured, NONE});
    add_item(compiler, body, ITEM_CALL, number, 1 + (uint32_t)captured.count);
    while (captured.count > 0)
        add_variable(compiler, body, POP(captured));
}

static struct body read_body(struct compiler *compiler, node_id root)
{
    const struct program *program = compiler->program;
    struct body body = {.unbound = NONE};

    for (node_id n = root + 1; n-- > node_at(program, root)->first;) {
        const struct node *node = node_at(program, n);

        switch (node->kind) {
        case NODE_VARIABLE:
            if (compiler->variables[node->id].slot == NONE)
                body.unbound = n;
            else
                add_variable(compiler, &body, node->id);
            break;
        case NODE_CONSTRUCTOR:
            add_item(compiler, &body, ITEM_CONSTRUCTOR, node->id, node->arity);
            break;
        case NODE_CALL:
            add_item(compiler, &body, ITEM_CALL,
                     procedure_for(compiler, node->id), node->arity);
            break;
        case NODE_CASE:
            add_case(compiler, &body, n);
            n = node_child(program, n, 0) + 1;
            break;
        }
    }
    return body;
}

/* Trades the arguments for the references that the right side will use up. */
static void emit_trade(struct compiler *compiler, struct binding binding)
{
    if (binding.variable == NONE) {
        EMIT(compiler, for_arity(OP_OPEN_0, binding.arity), binding.slot,
             binding.arity);
        return;
    }

    const struct variable *variable = &compiler->variables[binding.variable];

    if (variable->uses == 0 || variable->slot != binding.slot)
        EMIT(compiler, OP_RELEASE, binding.slot);
    else if (variable->uses > 1)
        EMIT(compiler, OP_RETAIN, binding.slot, variable->uses - 1);
}

static void emit_item(struct compiler *compiler, struct item item,
                      const struct operand *operands, uint32_t to, bool last)
{
    if (item.kind == ITEM_CONSTRUCTOR) {
        EMIT(compiler, for_arity(OP_MAKE_0, item.arity), to, item.id);
    } else {
        uint32_t form = item.arity >= 1 && item.arity <= 3 ? item.arity - 1 : 3;

        EMIT(compiler, (last ? OP_TAIL_CALL_1 : OP_CALL_1) + form, item.id);
        PUSH(compiler->arena, compiler->calls,
             (uint32_t)compiler->code->words.count - 1);
    }
    EMIT(compiler, item.arity);
    for (uint32_t i = 0; i < item.arity; i++)
        EMIT(compiler, operands[i].slot);
    if (item.kind == ITEM_CALL && !last)
        EMIT(compiler, to);
    need_slots(compiler, to + 1 + item.arity);
}

/* Each result goes to the lowest slot above all that is still needed, so a
 * waiting call keeps no more of its frame than it must. */
static void emit_items(struct compiler *compiler, const struct body *body)
{
    struct operand *stack =
        NEW(compiler->scratch, struct operand, body->items.count);
    size_t depth = 0;

    for (size_t i = body->items.count; i-- > 0;) {
        struct item item = body->items.at[i];

        depth -= item.arity;

        uint32_t kept = depth > 0 ? stack[depth - 1].kept : 0, slot = item.id;

        if (item.kind != ITEM_VARIABLE) {
            slot = larger(kept, item.kept);
            emit_item(compiler, item, stack + depth, slot, i == 0);
        }
        stack[depth++] = (struct operand){slot, larger(kept, slot + 1)};
    }
    if (body->items.at[0].kind != ITEM_CALL)
        EMIT(compiler, OP_RETURN, stack[0].slot);
}

void emit_call_as_term(struct compiler *compiler, symbol_id function)
{
    uint32_t arity = compiler->program->symbols.at[function].arity;

    EMIT(compiler, OP_MAKE, 0, function, arity);
    for (uint32_t i = 0; i < arity; i++)
        EMIT(compiler, i);
}

static void set_scope(struct compiler *compiler, const struct clause *clause,
                      bool inside)
{
    for (size_t b = 0; b < clause->bindings.count; b++) {
        struct binding binding = clause->bindings.at[b];

        if (binding.variable != NONE)
            compiler->variables[binding.variable] =
                (struct variable){inside ? binding.slot : NONE, 0, NONE};
    }
}

void emit_clause(struct compiler *compiler, symbol_id function,
                 const struct clause *clause)
{
    set_scope(compiler, clause, true);

    struct body body = read_body(compiler, clause->body);

    if (body.unbound != NONE) {
        emit_call_as_term(compiler, function);
        EMIT(compiler, OP_STUCK, body.unbound);
    } else {
        for (size_t b = 0; b < clause->bindings.count; b++)
            emit_trade(compiler, clause->bindings.at[b]);
        EMIT(compiler, clause->cost > 0 ? OP_STEP : OP_FREE_STEP, clause->cost,
             body.node_count);
        emit_items(compiler, &body);
    }
    set_scope(compiler, clause, false);
}
