#include "eval/packed.h"
#include "report/value.h"
#include "support/programs.h"
#include "support/suite.h"

#define DATA                                                                   \
    "data nat = 0 | s(_) | z(_)\ndata tree = leaf | t2 | node(_, _)\n"         \
    "f(x) = x\nk() = 0"

/* Also checks that the text reads back as the same term. */
static const char *printed(const struct program *program, struct dag *terms,
                           uint32_t value)
{
    struct text text = {.arena = test_arena};

    print_value(&text, program, terms, value);
    ck_assert_uint_eq(test_term(terms, program, text_string(&text)), value);
    return text_string(&text);
}

static const char *reprinted(const char *source, const char *term)
{
    const struct program *program = test_program(source);
    struct dag terms = {.arena = test_arena};

    return printed(program, &terms, test_term(&terms, program, term));
}

static uint32_t node(const struct program *program, struct dag *terms,
                     uint32_t left, uint32_t right)
{
    return dag_make(terms, find_symbol(program, "node"),
                    (uint32_t[]){left, right}, 2);
}

START_TEST(only_runs_of_three_constructors_are_shortened)
{
    ck_assert_str_eq(reprinted(DATA, "node(1,node(2,3))"),
                     "node(s(0), node(s(s(0)), s^3(0)))");
    ck_assert_str_eq(reprinted(DATA, "s(s(z^4(s(s^2(leaf)))))"),
                     "s(s(z^4(s^3(leaf))))");
    ck_assert_str_eq(reprinted(DATA, "f(f(f(k)))"), "f(f(f(k())))");
}
END_TEST

START_TEST(odd_names_are_quoted)
{
    ck_assert_str_eq(reprinted("(format TRS) (fun + 2) (fun let 0) (fun - 1)"
                               "(fun f 1) (rule (f x) x)",
                               "|+|(|let|, |-|^3(|let|))"),
                     "|+|(|let|, |-|^3(|let|))");
}
END_TEST

START_TEST(a_small_shared_value_is_a_tree)
{
    ck_assert_str_eq(reprinted(DATA, "let t = node(leaf, 0) in node(t, t)"),
                     "node(node(leaf, 0), node(leaf, 0))");
}
END_TEST

START_TEST(an_exponential_tree_has_named_parts)
{
    const struct program *program = test_program(DATA);
    struct dag terms = {.arena = test_arena};
    uint32_t tree = test_term(&terms, program, "leaf");

    for (int depth = 0; depth < 10000; depth++)
        tree = node(program, &terms, tree, tree);

    const char *text = printed(program, &terms, tree);

    assert_contains(text, "let t1 = node(leaf, leaf) in\n"
                          "let t3 = node(t1, t1) in\n");
    assert_contains(text, " in\nnode(t10000, t10000)");
}
END_TEST

START_TEST(a_long_list_is_a_tree)
{
    const struct program *program = test_program(DATA);
    struct dag terms = {.arena = test_arena};
    uint32_t item = test_term(&terms, program, "node(0, 0)"), list = item;

    for (int length = 0; length < 300000; length++)
        list = node(program, &terms, item, list);
    ck_assert_ptr_null(strchr(printed(program, &terms, list), '\n'));
}
END_TEST

START_TEST(a_packed_value_prints_like_a_plain_one)
{
    const struct program *program = test_program(DATA);
    struct dag terms = {.arena = test_arena};
    struct text text = {.arena = test_arena};
    symbol_id s = find_symbol(program, "s");
    uint32_t two = packed_make(&terms, s, 2, test_term(&terms, program, "0"));
    uint32_t many = packed_make(&terms, s, 900000000, two);

    print_value(&text, program, &terms, node(program, &terms, two, many));
    ck_assert_str_eq(text_string(&text), "node(s(s(0)), s^900000002(0))");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, only_runs_of_three_constructors_are_shortened);
    tcase_add_test(tests, odd_names_are_quoted);
    tcase_add_test(tests, a_small_shared_value_is_a_tree);
    tcase_add_test(tests, an_exponential_tree_has_named_parts);
    tcase_add_test(tests, a_long_list_is_a_tree);
    tcase_add_test(tests, a_packed_value_prints_like_a_plain_one);
}
