/* The TERM of `run` and `unfold`. */
#include "front/reading.h"
#include "program/builder.h"
#include "program/print.h"
#include "support/programs.h"
#include "support/suite.h"

static const char program_text[] =
    "data nat = 0 | s(_) data list = nil | cons(_, _) data t = in | ε\n"
    "add(x; y) = y zero() = 0";

static const struct example same_terms[] = {
    {"3", "s(s(s(0)))"},
    {" s^2 ( s^0(1) ) # a comment\r\n", "s(s(s(0)))"},
    {"[1, [] | [ε]]", "cons(s(0), cons(nil, cons(ε, nil)))"},
    {"[|0|||nil|]", "cons(0, nil)"},
    {"add(zero; cons(; 0(), |\\x6eil|))", "add(zero(), cons(0, nil))"},
    {"let a = 1 in\nlet b = cons(a, a) in\ncons(b, b)",
     "cons(cons(1, 1), cons(1, 1))"},
    {"cons(let nil = 0 in let nil = s(nil) in nil, nil)", "cons(1, nil)"},
    {"let s = 0 in s(s)", "1"},
    {"let x = in in [x, in]", "[in, in]"},
};

START_TEST(sugar_is_the_term_it_stands_for)
{
    const struct program *program = test_program(program_text);
    struct dag terms = {.arena = test_arena};

    ck_assert_uint_eq(test_term(&terms, program, same_terms[_i].text),
                      test_term(&terms, program, same_terms[_i].expected));
}
END_TEST

START_TEST(arguments_keep_their_order)
{
    const struct program *program = test_program(program_text);
    struct dag terms = {.arena = test_arena};
    uint32_t root = test_term(&terms, program, "add(0, nil)");

    ck_assert_uint_eq(dag_label(&terms, root), find_symbol(program, "add"));
    ck_assert_uint_eq(dag_label(&terms, dag_child(&terms, root, 0)),
                      find_symbol(program, "0"));
    ck_assert_uint_eq(dag_label(&terms, dag_child(&terms, root, 1)),
                      find_symbol(program, "nil"));
}
END_TEST

#define TOO_LARGE                                                              \
    "limit: the size of the term is past the limit of 20000000 nodes\n"

static const struct example faults[] = {
    {"", "1:1 syntax: expected a term, but found the end of the term\n"},
    {"s(0", "1:4 syntax: expected ',' or ')', but found the end of the term\n"},
    {"0 0", "1:3 syntax: expected the end of the term, but found '0'\n"},
    {"add(0,)", "1:7 syntax: expected a term, but found ')'\n"},
    {"add(0;;0)", "1:7 syntax: expected a term, but found ';'\n"},
    {"[0 | nil, 0]", "1:9 syntax: expected ']', but found ','\n"},
    {"s^2x(0)", "1:3 syntax: expected a number, but found '2x'\n"},
    {"let a = 0 a", "1:11 syntax: expected 'in', but found 'a'\n"},
    {"|nil", "1:1 syntax: this '|' is never closed\n"},
    {"s(addd(0, 0))", "1:3 unknown-name: unknown function or constructor "
                      "'addd'; did you mean 'add'?\n"},
    {"[let a = 0 in a, a]",
     "1:18 unknown-name: unknown function or constructor 'a'\n"},
    {"|3|", "1:1 unknown-name: unknown function or constructor '3'\n"},
    {"add(0)", "1:1 wrong-arity: 'add' takes 2 arguments, but has 1 here\n"},
    {"s", "1:1 wrong-arity: 's' takes 1 argument, but has 0 here\n"},
    {"cons^2(0)",
     "1:1 wrong-arity: 'cons' takes 2 arguments, but has 1 here\n"},
    {"add(; 0, 0)", "1:1 wrong-semicolon: 'add' has 1 normal argument, but "
                    "this semicolon gives it 0\n"},
    {"s^99999999999999999999999(0)", "1:1 " TOO_LARGE},
    {"[1, 20000000]", "1:5 " TOO_LARGE},
};

static const char *fault_in(const struct program *program, const char *text)
{
    struct reading reading = {.sources.arena = test_arena,
                              .diags.arena = test_arena};
    struct dag terms = {.arena = test_arena};

    ck_assert_uint_eq(read_term(&terms, program, "term", text, strlen(text),
                                &reading.sources, &reading.diags),
                      NONE);
    return summary_of(&reading);
}

START_TEST(a_fault_has_its_place_and_cause)
{
    ck_assert_str_eq(fault_in(test_program(program_text), faults[_i].text),
                     faults[_i].expected);
}
END_TEST

START_TEST(sugar_needs_its_constructors)
{
    ck_assert_str_eq(fault_in(test_program("data t = 0"), "2"),
                     "1:1 missing-constructor-for-sugar: a numeral needs a "
                     "constructor 's' of arity 1\n");
}
END_TEST

static const struct example names[] = {
    {"x'", "x'"},
    {"ε", "ε"},
    {"007", "007"},
    {"in", "in"},
    {"", "||"},
    {"_", "|_|"},
    {"let", "|let|"},
    {"case", "|case|"},
    {"a b", "|a b|"},
    {"#", "|#|"},
    {"|", "|\\||"},
    {"\\", "|\\\\|"},
    {"\\\\", "|\\\\\\\\|"},
    {"\\x41", "|\\\\x41|"},
    {"\r\n", "|\\x0d\\x0a|"},
    {"\xc2\xa0", "|\xc2\xa0|"},
};

START_TEST(every_name_reads_back_as_printed)
{
    struct builder builder = builder_start(test_arena, false);
    struct dag terms = {.arena = test_arena};

    for (size_t i = 0; i < COUNT_OF(names); i++)
        builder_add_symbol(&builder, names[i].text, 0, NOWHERE);
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        struct text text = {.arena = test_arena};

        print_name(&text, names[i].text);
        ck_assert_str_eq(text_string(&text), names[i].expected);

        uint32_t root = test_term(&terms, builder.program, text_string(&text));

        ck_assert_uint_eq(dag_label(&terms, root), i);
    }
}
END_TEST

START_TEST(a_backslash_may_be_quoted_as_in_ari)
{
    const struct program *program =
        test_program("(format TRS) (fun |\\| 1) (fun |0| 0)");
    struct dag terms = {.arena = test_arena};

    ck_assert_uint_eq(test_term(&terms, program, "|\\|(|0|)"),
                      test_term(&terms, program, "|\\\\|(0)"));
}
END_TEST

START_TEST(a_term_has_no_limit_on_nesting)
{
    const struct program *program = test_program(program_text);
    struct dag terms = {.arena = test_arena};
    uint32_t power = test_term(&terms, program, "s^300000(0)");

    ck_assert_uint_eq(
        test_term(&terms, program, nested("", "s(", "0", ")", 300000)), power);
    ck_assert_uint_eq(
        test_term(&terms, program,
                  nested("let t = 0 in ", "let t = s(t) in ", "t", "", 300000)),
        power);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, sugar_is_the_term_it_stands_for, 0,
                        COUNT_OF(same_terms));
    tcase_add_test(tests, arguments_keep_their_order);
    tcase_add_loop_test(tests, a_fault_has_its_place_and_cause, 0,
                        COUNT_OF(faults));
    tcase_add_test(tests, sugar_needs_its_constructors);
    tcase_add_test(tests, every_name_reads_back_as_printed);
    tcase_add_test(tests, a_backslash_may_be_quoted_as_in_ari);
    tcase_add_test(tests, a_term_has_no_limit_on_nesting);
}
