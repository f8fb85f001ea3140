#include "search/graph/separation.h"

struct closing {
    const struct positions *positions;
    struct reason *separation;
};

/* Applies `rule` to each recursive call, and again after it reports a change to
 * a member at either end. */
static void until_stable(const struct closing *closing,
                         uint32_t (*rule)(const struct closing *,
                                          const struct recursive_call *))
{
    const struct positions *positions = closing->positions;
    size_t count = positions->expansion->calls.count;
    bool *settled = NEW(positions->arena, bool, count);
    id_vec todo = {0};

    for (size_t c = count; c-- > 0;)
        PUSH(positions->arena, todo, (uint32_t)c);
    while (todo.count > 0) {
        uint32_t call = POP(todo);
        uint32_t changed = rule(closing, &positions->expansion->calls.at[call]);

        settled[call] = true;
        for (size_t i = 0;
             changed != NONE && i < positions->calls[changed].count; i++) {
            uint32_t affected = positions->calls[changed].at[i];

            if (settled[affected])
                PUSH(positions->arena, todo, affected);
            settled[affected] = false;
        }
    }
}

static uint32_t drop_infeasible(const struct closing *closing,
                                const struct recursive_call *call)
{
    const struct positions *p = closing->positions;
    uint32_t changed = NONE;

    if (is_declared(p->expansion, call->callee))
        return NONE;
    for (uint32_t j = 0; j < member_arity(p->expansion, call->callee); j++) {
        bool *feasible = &p->feasible[p->first[call->callee] + j], fed = false;
        id_vec sources = call_sources(call, j);

        for (size_t i = 0; i < sources.count; i++)
            fed = fed || p->feasible[p->first[call->caller] + sources.at[i]];
        if (*feasible && !fed) {
            *feasible = false;
            changed = call->callee;
        }
    }
    return changed;
}

struct positions find_positions(struct arena *arena,
                                const struct expansion *expansion,
                                struct deadline deadline)
{
    size_t members = expansion->functions.count;
    struct positions p = {
        arena, expansion, .first = NEW(arena, uint32_t, members),
        .calls = NEW(arena, id_vec, members), .deadline = deadline};

    for (uint32_t m = 0; m < members; m++) {
        p.first[m] = p.count;
        p.count += member_arity(expansion, m);
    }
    p.feasible = NEW(arena, bool, p.count);
    for (uint32_t m = 0; m < members; m++)
        for (uint32_t i = 0; i < member_arity(expansion, m); i++)
            p.feasible[p.first[m] + i] =
                i < expansion->program->symbols.at[expansion->functions.at[m]]
                        .normal_count;
    for (uint32_t c = 0; c < expansion->calls.count; c++) {
        const struct recursive_call *call = &expansion->calls.at[c];

        PUSH(arena, p.calls[call->caller], c);
        if (call->callee != call->caller)
            PUSH(arena, p.calls[call->callee], c);
    }
    until_stable(&(struct closing){&p, NULL}, drop_infeasible);
    return p;
}

bool make_normal(const struct positions *positions, struct reason *separation,
                 uint32_t member, uint32_t i, struct reason reason)
{
    struct reason *own = &separation[positions->first[member] + i];

    if (own->kind != NOT_NORMAL || is_declared(positions->expansion, member))
        return false;
    *own = reason;
    return true;
}

bool make_one_normal(const struct positions *positions,
                     struct reason *separation, uint32_t member, id_vec choices,
                     struct reason reason)
{
    uint32_t first = positions->first[member], best = NONE;

    for (size_t c = 0; c < choices.count; c++) {
        uint32_t i = choices.at[c];

        if (separation[first + i].kind != NOT_NORMAL)
            return false;
        if (best == NONE || (positions->feasible[first + i] &&
                             !positions->feasible[first + best]))
            best = i;
    }
    return best != NONE &&
           make_normal(positions, separation, member, best, reason);
}

struct reason recursed_on(const struct positions *positions, uint32_t member,
                          uint32_t i)
{
    struct reason reason = {.kind = CHANGED};

    for (size_t c = 0; c < positions->calls[member].count; c++) {
        const struct recursive_call *call =
            &positions->expansion->calls.at[positions->calls[member].at[c]];
        const struct scope *scope = call->scope;

        if (call->caller == member &&
            !is_variable(&scope->terms, scope->arguments[i]))
            return (struct reason){
                .kind = RECURSED_ON,
                .span = scope->origins.at[scope->arguments[i]].span};
        if (c == 0)
            reason.span = call_span(call);
    }
    return reason;
}

static bool is_safe(const struct closing *closing, uint32_t member, uint32_t i)
{
    return closing->separation[closing->positions->first[member] + i].kind ==
           NOT_NORMAL;
}

static uint32_t feed_normal_arguments(const struct closing *closing,
                                      const struct recursive_call *call)
{
    const struct expansion *expansion = closing->positions->expansion;
    uint32_t changed = NONE;

    for (uint32_t j = 0; j < member_arity(expansion, call->callee); j++)
        if (!is_safe(closing, call->callee, j) &&
            make_one_normal(
                closing->positions, closing->separation, call->caller,
                call_sources(call, j),
                (struct reason){PASSED_ON,
                                expansion->functions.at[call->callee], j,
                                call_span(call)}))
            changed = call->caller;
    return changed;
}

/* A position that cannot be normal stays safe, where the checker will say that
 * a call changes it. */
static bool give_up_safe(const struct closing *closing, uint32_t member,
                         uint32_t i)
{
    const struct positions *p = closing->positions;

    return p->feasible[p->first[member] + i] && is_safe(closing, member, i) &&
           make_normal(p, closing->separation, member, i,
                       recursed_on(p, member, i));
}

/* A safe argument on either side needs an equal one on the other. */
static uint32_t drop_unpaired(const struct closing *closing,
                              const struct recursive_call *call)
{
    const struct expansion *expansion = closing->positions->expansion;
    uint32_t arity = member_arity(expansion, call->caller), changed = NONE;
    bool *passed = NEW(closing->positions->arena, bool, arity);

    for (uint32_t j = 0; j < member_arity(expansion, call->callee); j++) {
        id_vec sources = call_sources(call, j);
        bool paired = false;

        for (size_t s = 0;
             is_safe(closing, call->callee, j) && s < sources.count; s++)
            if (is_safe(closing, call->caller, sources.at[s]) &&
                call->scope->arguments[sources.at[s]] == call_argument(call, j))
                paired = passed[sources.at[s]] = true;
        if (!paired && give_up_safe(closing, call->callee, j))
            changed = call->callee;
    }
    if (changed != NONE)
        return changed;
    for (uint32_t i = 0; i < arity; i++)
        if (!passed[i] && give_up_safe(closing, call->caller, i))
            changed = call->caller;
    return changed;
}

static uint32_t drop_reordered(const struct closing *closing,
                               const struct recursive_call *call)
{
    uint32_t ours = member_arity(closing->positions->expansion, call->caller);
    uint32_t theirs = member_arity(closing->positions->expansion, call->callee);

    for (uint32_t i = 0, j = 0; i < ours || j < theirs; i++, j++) {
        while (i < ours && !is_safe(closing, call->caller, i))
            i++;
        while (j < theirs && !is_safe(closing, call->callee, j))
            j++;
        if (i < ours && j < theirs &&
            call->scope->arguments[i] == call_argument(call, j))
            continue;
        if (j < theirs && give_up_safe(closing, call->callee, j))
            return call->callee;
        if (i < ours && give_up_safe(closing, call->caller, i))
            return call->caller;
    }
    return NONE;
}

static uint32_t keep_safe_arguments(const struct closing *closing,
                                    const struct recursive_call *call)
{
    uint32_t changed = feed_normal_arguments(closing, call);

    return changed != NONE ? changed : drop_unpaired(closing, call);
}

static uint32_t keep_safe_order(const struct closing *closing,
                                const struct recursive_call *call)
{
    uint32_t changed = keep_safe_arguments(closing, call);

    return changed != NONE ? changed : drop_reordered(closing, call);
}

void close_separation(const struct positions *positions, enum group_kind kind,
                      struct reason *separation)
{
    struct closing closing = {positions, separation};

    if (kind != GROUP_TABLE) {
        until_stable(&closing, feed_normal_arguments);
        return;
    }
    /* Reordering leaves a choice, so it waits for all that is forced. */
    until_stable(&closing, keep_safe_arguments);
    until_stable(&closing, keep_safe_order);
}
