#include "base/poly_text.h"
#include "support/suite.h"

static const struct poly *parse(const char *text)
{
    return poly_parse(test_arena, text, IN_X, 3);
}

static const char *show(const struct poly *p)
{
    return p ? poly_text(test_arena, p, IN_X) : "limit";
}

START_TEST(text_has_one_normal_form)
{
    ck_assert_str_eq(show(parse("1 + x2*x1 + x1^2*3 + x1*x2 - x3")),
                     "3*x1^2 + 2*x1*x2 - x3 + 1");
    ck_assert_str_eq(show(parse("x1 - x1")), "0");
    ck_assert_str_eq(show(parse("-2*x1")), "-2*x1");
}
END_TEST

START_TEST(malformed_text_is_refused)
{
    static const char *const texts[] = {"",     "1 2",  "x",     "x0",  "x4",
                                        "x1^0", "x1^",  "1 +",   "2x1", "0x10",
                                        "1.5",  "(x1)", "1 + -1"};

    for (size_t i = 0; i < COUNT_OF(texts); i++)
        ck_assert_msg(!parse(texts[i]), "read \"%s\"", texts[i]);
}
END_TEST

START_TEST(arithmetic_is_exact)
{
    const struct poly *sum = parse("x1 + 18446744073709551616");
    const struct poly *values[] = {parse("x2 + 1"), parse("x3^2")};

    ck_assert_str_eq(show(poly_multiply(test_arena, sum, sum)),
                     "x1^2 + 36893488147419103232*x1 + "
                     "340282366920938463463374607431768211456");
    ck_assert_str_eq(
        show(poly_substitute(test_arena, parse("x1^2 + 2*x2"), values)),
        "x2^2 + 2*x3^2 + 2*x2 + 1");
    ck_assert_str_eq(show(poly_collapse(test_arena, parse("x1*x2 + x3^2 + 4"))),
                     "2*x1^2 + 4");
    ck_assert_str_eq(
        show(poly_max(test_arena, parse("3*x1 - x2"), parse("x1 + 2"))),
        "3*x1 + 2");
}
END_TEST

START_TEST(covering_is_by_coefficient)
{
    ck_assert(poly_covers(parse("2*x1 + 1"), parse("2*x1 - x2")));
    ck_assert(!poly_covers(parse("x1^2"), parse("x1")));
    ck_assert(!poly_covers(parse("x1 - 1"), parse("x1")));
    ck_assert(!poly_covers(parse("x1"), NULL));
}
END_TEST

START_TEST(the_highest_difference_orders_bounds)
{
    static const char *const rising[] = {
        "0", "9", "x1", "x1 + 9", "2*x1", "x1^2", "x1^2 + 9", "x1^2 + x1"};

    for (size_t i = 0; i < COUNT_OF(rising); i++)
        for (size_t j = 0; j < COUNT_OF(rising); j++) {
            int order = poly_compare(parse(rising[i]), parse(rising[j]));

            ck_assert((order < 0) == (i < j) && (order > 0) == (i > j));
        }
}
END_TEST

START_TEST(squaring_meets_a_limit)
{
    static const char *const texts[] = {"x1", "3", "x1 + x2 + x3 + 1"};
    const struct poly *p = parse(texts[_i]);

    for (int i = 0; i < 40; i++)
        p = poly_multiply(test_arena, p, p);
    ck_assert_ptr_null(p);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, text_has_one_normal_form);
    tcase_add_test(tests, malformed_text_is_refused);
    tcase_add_test(tests, arithmetic_is_exact);
    tcase_add_test(tests, covering_is_by_coefficient);
    tcase_add_test(tests, the_highest_difference_orders_bounds);
    tcase_add_loop_test(tests, squaring_meets_a_limit, 0, 3);
}
