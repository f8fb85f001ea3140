/* The innermost evaluator against a naive one, on generated programs and rule
 * sets. */
#include "base/text.h"
#include "eval/innermost/run.h"
#include "eval/naive.h"
#include "support/programs.h"
#include "support/suite.h"

enum {
    PROGRAMS = 1000,
    RUNS_PER_PROGRAM = 6,
    CONSTRUCTORS = 7,
    SYMBOLS = 12,
};

static const struct {
    const char *name;
    uint32_t arity;
} signature[SYMBOLS] = {{"a", 0}, {"s", 1}, {"c", 2}, {"b", 0},
                        {"t", 3}, {"u", 1}, {"e", 0}, {"f", 1},
                        {"g", 2}, {"h", 3}, {"k", 0}, {"w", 5}};

struct generator {
    uint64_t seed;
    bool rule_set;
    struct text out;
    id_vec scope;
    uint32_t variables;
};

static bool one_in(struct generator *g, uint32_t odds)
{
    return random_below(&g->seed, odds) == 0;
}

static uint32_t some_constructor(struct generator *g, int depth)
{
    if (depth <= 0)
        return one_in(g, 4) ? 3 : 0;
    return random_below(&g->seed, one_in(g, 2) ? CONSTRUCTORS : 3);
}

static uint32_t some_function(struct generator *g)
{
    return CONSTRUCTORS + random_below(&g->seed, SYMBOLS - CONSTRUCTORS);
}

static void write_symbol(struct generator *g, uint32_t symbol, int depth,
                         void (*write_child)(struct generator *, int))
{
    bool brackets = signature[symbol].arity > 0 || symbol >= CONSTRUCTORS;

    text_printf(&g->out, "%s%s", signature[symbol].name, brackets ? "(" : "");
    for (uint32_t i = 0; i < signature[symbol].arity; i++) {
        text_add(&g->out, i > 0 ? ", " : "");
        write_child(g, depth - 1);
    }
    text_add(&g->out, brackets ? ")" : "");
}

static void write_known_variable(struct generator *g)
{
    text_printf(&g->out, "x%u",
                g->scope.at[random_below(&g->seed, (uint32_t)g->scope.count)]);
}

static void write_pattern(struct generator *g, int depth)
{
    if (g->rule_set && g->scope.count > 0 && one_in(g, 6)) {
        write_known_variable(g);
    } else if (depth <= 0 || one_in(g, 2)) {
        PUSH(test_arena, g->scope, g->variables);
        text_printf(&g->out, "x%u", g->variables++);
    } else {
        write_symbol(g,
                     g->rule_set && one_in(g, 8) ? some_function(g)
                                                 : some_constructor(g, depth),
                     depth, write_pattern);
    }
}

static void write_body(struct generator *g, int depth)
{
    if (g->scope.count > 0 && (depth <= 0 || one_in(g, 3))) {
        write_known_variable(g);
    } else if (!g->rule_set && depth > 0 && one_in(g, 4)) {
        size_t outer = g->scope.count;

        text_add(&g->out, "case ");
        write_body(g, depth - 1);
        text_add(&g->out, " { ");
        for (uint32_t left = 1 + random_below(&g->seed, 4); left-- > 0;) {
            write_pattern(g, (int)left);
            text_add(&g->out, " -> ");
            write_body(g, depth - 1);
            text_add(&g->out, left > 0 || one_in(g, 4) ? ", " : ", u(_) -> a");
            g->scope.count = outer;
        }
        text_add(&g->out, "}");
    } else {
        write_symbol(g,
                     depth > 0 && one_in(g, 3) ? some_function(g)
                                               : some_constructor(g, depth),
                     depth, write_body);
    }
}

static void write_value(struct generator *g, int depth)
{
    write_symbol(g, some_constructor(g, depth), depth, write_value);
}

static const struct program *generate(struct generator *g)
{
    text_add(&g->out, g->rule_set ? "(RULES\n"
                                  : "data d = a | s(_) | c(_, _) | b | "
                                    "t(_, _, _) | u(_) | e\n");
    for (uint32_t f = CONSTRUCTORS; f < SYMBOLS; f++) {
        for (uint32_t left = 1 + random_below(&g->seed, 8); left-- > 0;) {
            g->scope.count = g->variables = 0;
            write_symbol(g, f, left == 0 && !one_in(g, 3) ? 1 : 3,
                         write_pattern);
            text_add(&g->out, !g->rule_set   ? " = "
                              : one_in(g, 5) ? " ->= "
                                             : " -> ");
            write_body(g, 3);
            text_add(&g->out, "\n");
        }
    }
    if (g->rule_set) {
        text_add(&g->out, "all -> t(a, s(b), c(u(e), e)))\n(VAR");
        for (int v = 0; v < 200; v++)
            text_printf(&g->out, " x%d", v);
        text_add(&g->out, ")");
    }
    return test_program(text_string(&g->out));
}

static const char *summary(struct run run)
{
    return arena_printf(
        test_arena, "end %d value %u stuck %u at %u, n %lu steps %lu nodes %lu",
        run.end, run.value, run.stuck, run.stuck_case.begin,
        (unsigned long)run.n, (unsigned long)run.steps,
        (unsigned long)run.nodes);
}

static void compare_runs(uint64_t seed, bool rule_set, size_t *ends)
{
    struct generator g = {seed, rule_set, .out = {.arena = test_arena}};
    const struct program *program = generate(&g);
    const char *source = text_string(&g.out);

    for (int r = 0; r < RUNS_PER_PROGRAM; r++) {
        g.out = (struct text){.arena = test_arena};
        write_symbol(&g, some_function(&g), 4, write_value);

        struct dag terms = {.arena = test_arena};
        uint32_t start = test_term(&terms, program, text_string(&g.out));
        struct run run = run_innermost(
            program, &terms, start, (struct run_limits){MOST_STEPS, 1 << 24});
        const char *wanted = summary(run_naively(program, &terms, start));

        ck_assert_msg(!strcmp(summary(run), wanted), "%s\n%s\n%s, not\n%s",
                      source, text_string(&g.out), summary(run), wanted);
        ends[run.end]++;
    }
}

/* Once for programs, and once for rule sets. */
START_TEST(both_evaluators_agree)
{
    size_t ends[RUN_OUT_OF_MEMORY + 1] = {0};

    for (uint64_t seed = 0; seed < PROGRAMS; seed++) {
        compare_runs(seed, _i == 1, ends);
        arena_free(test_arena);
        test_arena = arena_new();
    }
    for (int end = RUN_FINISHED; end <= RUN_OUT_OF_STEPS; end++)
        ck_assert_uint_gt(ends[end], PROGRAMS / 4);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, both_evaluators_agree, 0, 2);
}
