/* Works through the groups of functions, callees first and with rising effort,
 * so that a hard one costs the others nothing. */
#include "search/innermost/search.h"

#include "base/components.h"
#include "base/limits.h"
#include "search/innermost/patterns.h"
#include "search/innermost/task.h"
#include "trs/lower.h"

enum {

    MOST_NOTES = 8,
};

/* A caller seldom does better than its callees, so that gets little effort. */
enum aim {
    SOLVE,         /* a task whose callees have proofs */
    SOLVE_WAITING, /* any other */
    LOWER,         /* a degree, down to that of the callees */
    UNDERCUT,      /* and below */
    POLISH,        /* the constants */
};

struct pass {
    enum aim aim;
    uint32_t effort;
};

static const struct pass passes[] = {
    {SOLVE, 0},         {SOLVE, 1},  {LOWER, 0},         {POLISH, 0},
    {SOLVE_WAITING, 0}, {SOLVE, 2},  {LOWER, 0},         {UNDERCUT, 0},
    {LOWER, 1},         {POLISH, 0}, {SOLVE_WAITING, 1}, {SOLVE, 3},
    {LOWER, 1},         {POLISH, 0},
};

struct plan {
    struct session session;
    const id_vec *callees; /* for each symbol */
    struct components groups;
    struct task
        *tasks; /* for each group; one that nobody asks about has no starts */
    /* For each group, over the tasks that it calls, directly or not: */
    bool *waits;             /* one is unsolved */
    uint32_t *callee_degree; /* the highest degree */
};

static id_vec *find_callees(struct arena *arena, const struct program *program)
{
    id_vec *callees = NEW(arena, id_vec, program->symbols.count);

    for (size_t r = 0; r < program->rules.count; r++) {
        const struct rule *rule = &program->rules.at[r];

        for (node_id n = rule->left + 1; n <= rule->right; n++)
            if (node_at(program, n)->kind == NODE_CALL)
                PUSH(arena, callees[rule->function], node_at(program, n)->id);
    }
    return callees;
}

static void look_at_callee(struct plan *plan, uint32_t group, uint32_t callee)
{
    const struct task *task = &plan->tasks[callee];
    uint32_t degree = task->is_solved ? poly_degree(task->bound)
                                      : plan->callee_degree[callee];

    if (!task->is_solved)
        plan->waits[group] |= task->starts.count > 0 || plan->waits[callee];
    if (!plan->tasks[group].is_solved &&
        task->recipe > plan->tasks[group].recipe)
        plan->tasks[group].recipe = task->recipe;
    plan->tasks[group].miss.is_too_large |= task->miss.is_too_large;
    if (degree > plan->callee_degree[group])
        plan->callee_degree[group] = degree;
}

static void look_at_callees(struct plan *plan, uint32_t group)
{
    const id_vec *members = &plan->groups.vertices[group];

    plan->waits[group] = false;
    plan->callee_degree[group] = 0;
    for (size_t m = 0; m < members->count; m++) {
        const id_vec *callees = &plan->callees[members->at[m]];

        for (size_t i = 0; i < callees->count; i++)
            if (plan->groups.of[callees->at[i]] != group)
                look_at_callee(plan, group, plan->groups.of[callees->at[i]]);
    }
}

static void find_proof(struct plan *plan, uint32_t group, struct pass pass)
{
    struct task *task = &plan->tasks[group];

    if (pass.aim == (plan->waits[group] ? SOLVE_WAITING : SOLVE))
        solve_task(&plan->session, task, pass.effort);
    else if (!task->lines)
        glance_at_task(&plan->session, task);
}

static void improve_proof(struct plan *plan, uint32_t group, struct pass pass)
{
    struct task *task = &plan->tasks[group];

    if (pass.aim == LOWER && task->lowering_efforts <= pass.effort) {
        task->lowering_efforts = pass.effort + 1;
        lower_task(&plan->session, task, pass.effort,
                   plan->callee_degree[group]);
    } else if (pass.aim == UNDERCUT) {
        lower_task(&plan->session, task, pass.effort, 0);
    } else if (pass.aim == POLISH) {
        polish_task(&plan->session, task);
    }
}

static void run_pass(struct plan *plan, struct pass pass)
{
    for (uint32_t g = 0;
         g < plan->groups.count && !deadline_passed(plan->session.deadline);
         g++) {
        look_at_callees(plan, g);
        if (plan->tasks[g].is_solved)
            improve_proof(plan, g, pass);
        else if (plan->tasks[g].starts.count > 0)
            find_proof(plan, g, pass);
    }
}

static struct plan make_plan(struct arena *arena, const struct program *program,
                             const id_vec *functions, struct deadline deadline)
{
    struct plan plan = {
        .session = {arena, program, deadline, .work = LIMIT_INNERMOST_WORK},
        .callees = find_callees(arena, program)};

    plan.groups =
        find_components(arena, plan.callees, (uint32_t)program->symbols.count);
    plan.tasks = NEW(arena, struct task, plan.groups.count);
    plan.waits = NEW(arena, bool, plan.groups.count);
    plan.callee_degree = NEW(arena, uint32_t, plan.groups.count);
    for (size_t i = 0; i < functions->count; i++) {
        struct task *task = &plan.tasks[plan.groups.of[functions->at[i]]];

        PUSH(arena, task->starts, functions->at[i]);
    }
    return plan;
}

static void collect(struct arena *arena, const struct task *task,
                    struct innermost_findings *findings)
{
    if (task->is_solved)
        PUSH(arena, findings->witness.proofs, task->best);
    for (size_t i = 0; i < task->starts.count; i++)
        if (task->is_solved)
            findings->steps[task->starts.at[i]] = task->bounds[i];
        else
            findings->misses[task->starts.at[i]] = &task->miss;
}

const struct innermost_findings *
search_innermost_up_to(struct arena *arena, const struct program *program,
                       const id_vec *functions, struct deadline deadline,
                       uint32_t efforts)
{
    struct innermost_findings *findings =
        NEW(arena, struct innermost_findings, 1);
    struct innermost_miss *barred = NEW(arena, struct innermost_miss, 1);

    findings->misses =
        NEW(arena, const struct innermost_miss *, program->symbols.count);
    findings->steps = NEW(arena, const struct poly *, program->symbols.count);
    barred->improper = find_improper_rule(program);
    for (size_t i = 0; barred->improper && i < functions->count; i++)
        findings->misses[functions->at[i]] = barred;
    if (barred->improper || functions->count == 0)
        return findings;

    struct plan plan = make_plan(arena, program, functions, deadline);

    for (size_t i = 0; i < COUNT_OF(passes); i++)
        if (passes[i].effort < efforts)
            run_pass(&plan, passes[i]);
    findings->is_late = deadline_passed(deadline);
    for (uint32_t g = 0; g < plan.groups.count; g++)
        collect(arena, &plan.tasks[g], findings);
    return findings;
}

const struct innermost_findings *search_innermost(struct arena *arena,
                                                  const struct program *program,
                                                  const id_vec *functions,
                                                  struct deadline deadline)
{
    return search_innermost_up_to(arena, program, functions, deadline,
                                  EFFORT_LEVELS);
}

void explain_innermost(const struct program *program,
                       const struct innermost_findings *findings,
                       symbol_id function, struct diags *diags)
{
    const struct innermost_miss *miss = findings->misses[function];

    if (!miss)
        return;
    if (miss->improper)
        diag_note(
            diags, miss->improper->span, "no innermost bound holds, because %s",
            miss->improper->function == NONE
                ? "this left side is a variable"
                : "this right side has a variable that its left side lacks");
    for (size_t i = 0; i < miss->blamed.count && i < MOST_NOTES; i++)
        diag_note(diags, miss->blamed.at[i],
                  "no bound was found on how often this %s applies in an "
                  "innermost run",
                  program->first_match ? "equation" : "rule");
    if (miss->blamed.count > MOST_NOTES)
        diag_note(diags, NOWHERE, "the same goes for %zu more",
                  miss->blamed.count - MOST_NOTES);
    if (miss->explodes)
        diag_note(
            diags, NOWHERE,
            "innermost runs on small inputs grow very fast or do not end, so "
            "the search stopped early");
    else if (miss->is_too_large)
        diag_note(diags, NOWHERE,
                  "an innermost proof would be past the checker's limits");
    else if (findings->is_late)
        diag_note(diags, NOWHERE,
                  "the search for an innermost bound ran out of time; "
                  "--timeout gives it more");
}
