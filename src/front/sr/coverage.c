/* Walks the decision tree of the patterns. Read backwards, the nodes of a term
 * come parent first, so all that is left of a pattern is one cursor. */
#include "front/sr/coverage.h"

#include <stdlib.h>

#include "base/text.h"

enum {
    WORK_PER_NODE = 8,
    SPARE_WORK = 10000000, /* shared by the whole program */
    MOST_WORK = 20000000,  /* for one list of patterns */
    LONGEST_EXAMPLE = 40,  /* in nodes */
};

/* What is left of one pattern: `wildcards`, then the nodes before `end`. */
struct row {
    uint32_t pattern, wildcards;
    node_id end;
    symbol_id head; /* of the next column, or NONE for a variable */
};

/* The choice of a constructor for one column, or NONE for any. */
struct choice {
    uint32_t before;
    symbol_id symbol;
};

/* The values that agree with a chain of choices, and the rows that they may
 * still match, which are those from `rows` on. */
struct branch {
    size_t rows;
    uint32_t choice;
    bool typed; /* every choice keeps to the groups that the patterns name */
};

struct explorer {
    struct arena *arena;
    const struct program *program;
    uint32_t constructor_count;
    id_vec group_starts; /* and one past the last constructor */
    uint32_t *named_in;  /* for each constructor, the latest split to name it */
    uint32_t split;
    size_t spare_work, work;

    id_vec last_test; /* for each pattern, its first node with a symbol */
    VEC(bool) reachable;
    VEC(struct row) rows, specific, general;
    VEC(struct branch) branches;
    VEC(struct choice) choices;
    struct coverage result;
};

struct explorer *explorer_new(struct arena *arena,
                              const struct program *program)
{
    struct explorer *explorer = NEW(arena, struct explorer, 1);
    symbol_id s = 0;

    for (; s < program->symbols.count && !is_function(program, s); s++)
        if (program->symbols.at[s].data_group == explorer->group_starts.count)
            PUSH(arena, explorer->group_starts, s);
    PUSH(arena, explorer->group_starts, s);
    explorer->arena = arena;
    explorer->program = program;
    explorer->constructor_count = s;
    explorer->named_in = NEW(arena, uint32_t, program->symbols.count);
    explorer->spare_work = SPARE_WORK;
    return explorer;
}

static uint32_t arity_of(const struct explorer *explorer, symbol_id symbol)
{
    return symbol == NONE ? 0 : explorer->program->symbols.at[symbol].arity;
}

static const char *pop_or_any(const char **stack, size_t *count)
{
    return *count > 0 ? stack[--*count] : "_";
}

/* From the last choice back to the first is children first, left to right. The
 * columns that were never reached come before them all, and match anything. */
static const char *example_of(const struct explorer *explorer, uint32_t choice)
{
    const char *stack[LONGEST_EXAMPLE] = {0};
    size_t count = 0;

    for (size_t nodes = 0; choice != NONE;
         choice = explorer->choices.at[choice].before) {
        symbol_id symbol = explorer->choices.at[choice].symbol;
        uint32_t arity = arity_of(explorer, symbol);
        const char *rest = arity > 0 ? ")" : "";

        if (++nodes > LONGEST_EXAMPLE || arity > LONGEST_EXAMPLE)
            return NULL;
        while (arity-- > 0)
            rest = arena_printf(explorer->arena, "%s%s%s", arity ? ", " : "(",
                                pop_or_any(stack, &count), rest);
        stack[count++] = arena_printf(
            explorer->arena, "%s%s",
            symbol == NONE ? "_" : symbol_name(explorer->program, symbol),
            rest);
    }
    return stack[0];
}

/* Moves past a column that holds `symbol`. */
static struct row advance(const struct explorer *explorer, struct row row,
                          symbol_id symbol)
{
    if (row.wildcards > 0)
        row.wildcards--;
    else
        row.end--;
    if (row.head == NONE)
        row.wildcards += arity_of(explorer, symbol);
    return row;
}

static bool matches_all(const struct explorer *explorer, struct row row)
{
    return explorer->last_test.at[row.pattern] >= row.end;
}

/* Adds the branch for `symbol`: the `count` rows that name it, merged in order
 * with those that take anything, up to one that leaves the rest no chance. */
static void add_branch(struct explorer *explorer, struct branch parent,
                       symbol_id symbol, const struct row *named, size_t count)
{
    const struct row *general = explorer->general.at;
    size_t start = explorer->rows.count;

    for (size_t n = 0, g = 0; n < count || g < explorer->general.count;) {
        bool take_named = g == explorer->general.count ||
                          (n < count && named[n].pattern < general[g].pattern);
        struct row row =
            advance(explorer, take_named ? named[n++] : general[g++], symbol);

        PUSH(explorer->arena, explorer->rows, row);
        if (matches_all(explorer, row))
            break;
    }
    explorer->work += 1 + explorer->rows.count - start;
    PUSH(explorer->arena, explorer->branches,
         (struct branch){start, (uint32_t)explorer->choices.count,
                         parent.typed});
    PUSH(explorer->arena, explorer->choices,
         (struct choice){parent.choice, symbol});
}

/* A constructor that this split does not name, from a group that it does. */
static symbol_id find_unnamed(const struct explorer *explorer)
{
    uint32_t searched = NONE;

    for (size_t i = 0; i < explorer->specific.count; i++) {
        symbol_id head = explorer->specific.at[i].head;
        uint32_t group = explorer->program->symbols.at[head].data_group;

        if (group == searched)
            continue;
        for (symbol_id s = explorer->group_starts.at[group];
             s < explorer->group_starts.at[group + 1]; s++)
            if (explorer->named_in[s] != explorer->split)
                return s;
        searched = group;
    }
    return NONE;
}

static int by_head(const void *left, const void *right)
{
    const struct row *a = left, *b = right;

    if (a->head != b->head)
        return a->head < b->head ? -1 : 1;
    return (a->pattern > b->pattern) - (a->pattern < b->pattern);
}

/* Takes the rows of `branch` off the stack, by what their next column holds. */
static void sort_rows(struct explorer *explorer, struct branch branch)
{
    explorer->specific.count = explorer->general.count = 0;
    for (size_t i = branch.rows; i < explorer->rows.count; i++) {
        struct row row = explorer->rows.at[i];
        const struct node *node =
            row.wildcards ? NULL : node_at(explorer->program, row.end - 1);

        row.head = !node || node->kind == NODE_VARIABLE ? NONE : node->id;
        if (row.head == NONE)
            PUSH(explorer->arena, explorer->general, row);
        else
            PUSH(explorer->arena, explorer->specific, row);
    }
    explorer->rows.count = branch.rows;
    if (explorer->specific.count > 1)
        qsort(explorer->specific.at, explorer->specific.count,
              sizeof(struct row), by_head);
}

static void split(struct explorer *explorer, struct branch branch,
                  size_t budget)
{
    size_t distinct = 0;

    sort_rows(explorer, branch);
    explorer->split++;

    const struct row *rows = explorer->specific.at;
    size_t count = explorer->specific.count;

    for (size_t i = 0, next = 0; i < count; i = next, distinct++) {
        while (next < count && rows[next].head == rows[i].head)
            next++;
        explorer->named_in[rows[i].head] = explorer->split;
        if (explorer->work <= budget)
            add_branch(explorer, branch, rows[i].head, rows + i, next - i);
    }
    if (count == 0) {
        add_branch(explorer, branch, NONE, NULL, 0);
    } else if (!is_function(explorer->program, rows[0].head) &&
               distinct < explorer->constructor_count) {
        symbol_id unnamed = find_unnamed(explorer);

        branch.typed &= unnamed != NONE;
        add_branch(explorer, branch, unnamed, NULL, 0);
    }
}

static void explore(struct explorer *explorer, struct branch branch,
                    size_t budget)
{
    if (branch.rows == explorer->rows.count) {
        if (!branch.typed || explorer->result.missing != NONE)
            return;
        explorer->result.missing = explorer->choices.at[branch.choice].symbol;
        explorer->result.example = example_of(explorer, branch.choice);
    } else if (matches_all(explorer, explorer->rows.at[branch.rows])) {
        explorer->reachable.at[explorer->rows.at[branch.rows].pattern] = true;
        explorer->rows.count = branch.rows;
    } else {
        split(explorer, branch, budget);
    }
}

/* Makes a row of each pattern, and returns their size. */
static size_t start_rows(struct explorer *explorer, id_vec patterns)
{
    const struct program *program = explorer->program;
    size_t size = 0;

    explorer->rows.count = explorer->last_test.count = 0;
    explorer->reachable.count = 0;
    for (uint32_t i = 0; i < patterns.count; i++) {
        node_id root = patterns.at[i], test = node_at(program, root)->first;

        size += root + 1 - test;
        while (test <= root && node_at(program, test)->kind == NODE_VARIABLE)
            test++;
        PUSH(explorer->arena, explorer->last_test, test);
        PUSH(explorer->arena, explorer->reachable, false);
        PUSH(explorer->arena, explorer->rows,
             (struct row){i, 0, root + 1, NONE});
    }
    return size;
}

struct coverage find_coverage(struct explorer *explorer, id_vec patterns)
{
    size_t own_work = WORK_PER_NODE * start_rows(explorer, patterns);
    size_t budget = own_work + explorer->spare_work / 2;

    budget = budget < MOST_WORK ? budget : MOST_WORK;
    explorer->result = (struct coverage){explorer->reachable.at, NONE, NULL};
    explorer->work = explorer->branches.count = explorer->choices.count = 0;
    PUSH(explorer->arena, explorer->branches, (struct branch){0, NONE, true});
    while (explorer->branches.count > 0 && explorer->work <= budget)
        explore(explorer, POP(explorer->branches), budget);
    if (explorer->work > budget) {
        explorer->work = budget;
        for (size_t i = 0; i < patterns.count; i++)
            explorer->reachable.at[i] = true;
    }
    if (explorer->work > own_work)
        explorer->spare_work -= explorer->work - own_work;
    return explorer->result;
}
