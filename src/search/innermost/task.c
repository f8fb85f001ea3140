#include "search/innermost/task.h"

#include "base/limits.h"
#include "check/innermost/bounds.h"
#include "check/innermost/change.h"
#include "search/innermost/prepare.h"
#include "trs/lower.h"

enum {
    /* Leaves time to check a proof that was found just before the deadline. */
    ATTEMPT_WORK = LIMIT_INNERMOST_WORK / 4,
    /* What lowering a degree may spend: about a second for one task, and far
     * less once all together have had a few. */
    TASK_LOWERING = 600000,
    SESSION_LOWERING = 2000000,
    LATE_TASK_LOWERING = 40000,
    SESSION_POLISHING = 300000,
    /* Charged for each step besides, to keep a certificate quick to write and
     * to read. */
    LINE_WORK = 6000,
};

static const struct recipe recipes[] = {
    {.splits = false},
    {.splits = true},
    {.splits = true, .inlining_levels = 1, .is_focused = true},
    {.splits = true, .copies = true},
    {.splits = true,
     .inlining_levels = 2,
     .depth = SPECIALISE,
     .is_focused = true},
    {.splits = true, .inlining_levels = 2, .depth = PEEL, .is_focused = true},
    {.splits = true, .copies = true, .inlining_levels = 1},
    {.splits = true, .inlining_levels = 3, .depth = PEEL, .is_focused = true},
};

/* The attempts on what one recipe makes of the rules. */
struct line {
    bool is_prepared, is_useless;
    size_t rule_count;
    struct progress progress;
};

static bool same_changes(const change_vec *a, const change_vec *b)
{
    for (size_t i = 0; i < a->count && i < b->count; i++)
        if (a->at[i].kind != b->at[i].kind || a->at[i].rule != b->at[i].rule ||
            a->at[i].position != b->at[i].position ||
            a->at[i].inner != b->at[i].inner)
            return false;
    return a->count == b->count;
}

/* The line's system, in `scratch`. NULL if the line is useless. */
static struct trs *build(struct arena *scratch, struct session *session,
                         struct task *task, size_t index, int64_t *work)
{
    struct line *line = &task->lines[index];
    struct innermost_proof *proof = &line->progress.proof;
    struct diags refusals = {.arena = scratch};

    if (line->is_useless)
        return NULL;

    struct trs *trs =
        lower_program(scratch, session->program, &task->starts, work);

    for (size_t i = 0; i < proof->changes.count; i++)
        line->is_useless |= apply_change(trs, &proof->changes.at[i],
                                         &refusals) != VERDICT_ACCEPTED;
    if (!line->is_prepared && !trs_exhausted(trs)) {
        line->is_prepared = true;
        line->progress.questions.arena = session->arena;
        proof->starts = task->starts;
        proof->changes =
            prepare_rules(session->arena, trs, recipes[index],
                          recipes[index].is_focused && !task->is_solved
                              ? task->lines[0].progress.blamed
                              : (span_vec){0});
        line->rule_count = trs->rules.count;
        for (size_t i = 0; index > 0 && i < COUNT_OF(recipes); i++)
            line->is_useless |=
                i != index && task->lines[i].is_prepared &&
                !task->lines[i].is_useless &&
                same_changes(&proof->changes,
                             &task->lines[i].progress.proof.changes);
    }
    line->is_useless |= trs_exhausted(trs);
    return line->is_useless ? NULL : trs;
}

/* NULL if a start function has no bound. */
static const struct poly *
largest_bound(const struct innermost_derivation *derivation)
{
    const struct poly *largest = derivation->bounds[0];

    for (size_t i = 1; i < derivation->proof->starts.count; i++)
        if (is_better_bound(largest, derivation->bounds[i]))
            largest = derivation->bounds[i];
    return largest;
}

/* Keeps a complete proof if it is better, and the checker can afford it. */
static bool offer(struct arena *scratch, struct session *session,
                  struct task *task, const struct innermost_proof *proof)
{
    int64_t available = session->work + task->work;
    int64_t work =
        available -
        (int64_t)(proof->steps.count + proof->changes.count) * LINE_WORK;
    struct diags refusals = {.arena = scratch};
    struct innermost_derivation derivation;

    if (check_innermost_proof(scratch, session->program, proof, &work,
                              &refusals, &derivation) != VERDICT_ACCEPTED ||
        !is_better_bound(largest_bound(&derivation), task->bound)) {
        task->miss.is_too_large = !task->is_solved;
        return false;
    }
    task->is_solved = true;
    task->is_polished = false;
    task->bound = poly_copy(session->arena, largest_bound(&derivation));
    task->bounds = NEW(session->arena, const struct poly *, task->starts.count);
    for (size_t i = 0; i < task->starts.count; i++)
        task->bounds[i] = poly_copy(session->arena, derivation.bounds[i]);
    task->work = available - work;
    session->work = work;
    task->best = *proof;
    task->best.steps.at =
        arena_copy(session->arena, proof->steps.at, proof->steps.count,
                   sizeof *proof->steps.at);
    return true;
}

/* A line that has grown far past the rules as written gets less effort. */
static uint32_t handicap(const struct task *task, size_t index)
{
    size_t count = task->lines[index].rule_count,
           written = task->lines[0].rule_count;

    return (count > 2 * written + 60) + (count > 4 * written + 150);
}

static bool try_line(struct session *session, struct task *task, size_t index,
                     struct goal goal)
{
    struct arena *scratch = arena_new();
    struct progress *progress = &task->lines[index].progress;
    int64_t work = ATTEMPT_WORK;
    const struct trs *trs = build(scratch, session, task, index, &work);
    bool is_due = trs && goal.effort >= handicap(task, index);

    goal.effort -= is_due ? handicap(task, index) : 0;

    bool is_better = is_due &&
                     attempt_proof(session->arena, trs, progress, goal) &&
                     offer(scratch, session, task, &progress->proof);

    task->miss.is_too_large |= index == 0 && work < 0;
    arena_free(scratch);
    return is_better;
}

static const struct growth_guess *guess_of(struct session *session,
                                           struct task *task)
{
    if (task->is_probed || deadline_passed(session->deadline))
        return &task->guess;

    struct arena *scratch = arena_new();
    int64_t work = ATTEMPT_WORK;
    const struct trs *trs = build(scratch, session, task, 0, &work);

    if (trs)
        task->guess = probe_growth(trs);
    task->is_probed = true;
    arena_free(scratch);
    return &task->guess;
}

/* Blames the line that came closest. */
static void note_miss(struct task *task)
{
    size_t fewest = SIZE_MAX;

    for (size_t i = 0; i < COUNT_OF(recipes); i++) {
        const struct progress *progress = &task->lines[i].progress;

        if (progress->blamed.count > 0 && progress->open_places < fewest) {
            fewest = progress->open_places;
            task->miss.blamed = progress->blamed;
        }
    }
    task->miss.explodes = task->guess.explodes;
}

/* Whether there is nothing more to try. */
static bool solve_on(struct session *session, struct task *task, size_t line,
                     uint32_t effort)
{
    if (deadline_passed(session->deadline) || task->guess.explodes ||
        task->miss.is_too_large)
        return true;
    if (!task->lines)
        task->lines = NEW(session->arena, struct line, COUNT_OF(recipes));
    if (try_line(session, task, line,
                 (struct goal){ANY_DEGREE, effort, session->deadline,
                               &task->spent_solving, UINT64_MAX})) {
        task->recipe = (uint32_t)line;
        return true;
    }
    guess_of(session, task);
    note_miss(task);
    return false;
}

void solve_task(struct session *session, struct task *task, uint32_t effort)
{
    uint32_t likely = task->recipe;
    bool is_over = solve_on(session, task, 0, effort) ||
                   (likely > 0 && solve_on(session, task, likely, effort));

    for (size_t i = 1; i < COUNT_OF(recipes) && !is_over; i++)
        is_over = i != likely && solve_on(session, task, i, effort);
}

void glance_at_task(struct session *session, struct task *task)
{
    solve_on(session, task, 0, 0);
}

void lower_task(struct session *session, struct task *task, uint32_t effort,
                uint32_t least_degree)
{
    uint64_t before = task->spent_lowering;
    uint64_t allowance = session->spent_lowering < SESSION_LOWERING
                             ? TASK_LOWERING
                             : LATE_TASK_LOWERING;
    /* Part of it is kept for the next effort. */
    struct goal goal = {.effort = effort,
                        .deadline = session->deadline,
                        .spent = &task->spent_lowering,
                        .most_spent = effort == 0 ? allowance / 2 : allowance};

    for (size_t i = 0; i < COUNT_OF(recipes) && *goal.spent < goal.most_spent &&
                       !deadline_passed(session->deadline);) {
        uint32_t degree = poly_degree(task->bound);

        if (degree <= least_degree ||
            degree <= guess_of(session, task)->least_degree)
            break;
        goal.most_degree = degree - 1;
        if (!try_line(session, task, i, goal))
            i++;
    }
    session->spent_lowering += task->spent_lowering - before;
}

void polish_task(struct session *session, struct task *task)
{
    if (task->is_polished || task->best.steps.count <= 1 ||
        session->spent_polishing > SESSION_POLISHING)
        return;

    struct arena *scratch = arena_new();
    int64_t work = ATTEMPT_WORK;
    const struct trs *trs = build(scratch, session, task, 0, &work);
    struct innermost_proof proof = {.starts = task->starts,
                                    .changes =
                                        task->lines[0].progress.proof.changes};
    struct goal goal = {.most_degree = poly_degree(task->bound),
                        .deadline = session->deadline,
                        .spent = &session->spent_polishing};

    if (trs && attempt_single_round(session->arena, trs, &proof, goal))
        offer(scratch, session, task, &proof);
    task->is_polished = true;
    arena_free(scratch);
}
