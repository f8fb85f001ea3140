/* A small evaluator for the probe. Of several rules it takes the first where
 * the first match applies, and else the one with the largest right side. */
#include "search/innermost/probe.h"

/* Large rules must not make a short run slow. */
enum {
    WORK_PER_STEP = 60
};

/* A right side, evaluated from its last node back. */
struct frame {
    const struct term *first, *next;
    size_t bindings; /* where its variables start */
};

struct machine {
    struct arena *arena;
    const struct sampler *sampler;
    VEC(const struct value *) values, bindings, unmatched;
    VEC(struct frame) frames;
    struct run_length run;
    uint64_t work;
};

/* Binds the rule's variables just past the bindings in use. A repeated variable
 * matches only a value that is shared. */
static bool matches(struct machine *machine, const struct trs_rule *rule,
                    const struct value *call)
{
    uint32_t bound = 0;

    RESERVE(machine->arena, machine->bindings, rule->variable_count + 1);
    RESERVE(machine->arena, machine->unmatched, rule->left->size);

    const struct value **bindings =
        machine->bindings.at + machine->bindings.count;
    const struct value **top = machine->unmatched.at;

    *top++ = call;
    for (const struct term *t = rule->left; t < rule->right; t++) {
        const struct value *value = *--top;

        machine->work++;
        if (t->kind == TERM_VARIABLE && t->id == bound)
            bindings[bound++] = value;
        else if (t->kind == TERM_VARIABLE ? bindings[t->id] != value
                                          : value->symbol != t->id)
            return false;
        for (uint32_t a = t->arity; a-- > 0;)
            *top++ = value->arguments[a];
    }
    return true;
}

/* False if the run ends here. */
static bool enter(struct machine *machine, const struct value *call)
{
    const struct trs *trs = machine->sampler->trs;
    const id_vec *rules = &machine->sampler->rules_of[call->symbol];
    const struct trs_rule *chosen = NULL;

    for (size_t i = 0; i < rules->count && !(chosen && trs->ordered); i++) {
        const struct trs_rule *rule = &trs->rules.at[rules->at[i]];

        if ((!chosen || rule->right->size > chosen->right->size) &&
            matches(machine, rule, call))
            chosen = rule;
    }
    if (!chosen) {
        PUSH(machine->arena, machine->values, call);
        return !trs->ordered;
    }
    if (!trs->ordered)
        matches(machine, chosen, call);
    PUSH(machine->arena, machine->frames,
         (struct frame){chosen->right, term_end(chosen->right),
                        machine->bindings.count});
    machine->bindings.count += chosen->variable_count;
    machine->run.steps++;
    machine->run.cost += chosen->cost > 0;
    return true;
}

static bool evaluate_node(struct machine *machine)
{
    struct frame frame = LAST(machine->frames);
    const struct term *node = --LAST(machine->frames).next;

    machine->work += 4;
    if (node == frame.first) {
        machine->frames.count--;
        machine->bindings.count = frame.bindings;
    }
    if (node->kind == TERM_VARIABLE) {
        PUSH(machine->arena, machine->values,
             machine->bindings.at[frame.bindings + node->id]);
        return true;
    }

    struct value *value =
        new_probe_value(machine->arena, node->id, node->arity);

    for (uint32_t a = 0; a < node->arity; a++)
        value->arguments[a] = POP(machine->values);
    if (node->kind == TERM_CALL)
        return enter(machine, value);
    PUSH(machine->arena, machine->values, value);
    return true;
}

struct run_length probe_call(struct arena *arena, const struct sampler *sampler,
                             const struct value *call, uint64_t most_steps)
{
    struct machine machine = {.arena = arena, .sampler = sampler};
    bool goes_on = enter(&machine, call);

    while (goes_on && machine.frames.count > 0 &&
           machine.run.steps < most_steps) {
        goes_on = evaluate_node(&machine);
        if (machine.work > most_steps * WORK_PER_STEP)
            machine.run.steps = most_steps;
    }
    return machine.run;
}
