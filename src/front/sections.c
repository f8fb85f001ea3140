#include "front/sections.h"

#include <string.h>

#include "front/suggest.h"

#define ANY_START "runs from any start term"

/* In the order in which they are reported. */
static const struct setting {
    enum syntax_kind kind;
    const char *name;
    const char *ours;   /* the word for the question that we answer */
    const char *unsaid; /* the question if the file has no such section */
} settings[] = {
    {SYNTAX_GOAL, "goal", "COMPLEXITY", NULL},
    {SYNTAX_STRATEGY, "strategy", "INNERMOST", "full rewriting"},
    {SYNTAX_STARTTERM, "start terms", "CONSTRUCTOR-BASED", ANY_START},
};

static const struct {
    enum syntax_kind kind;
    const char *word, *question;
} questions[] = {
    {SYNTAX_GOAL, "TERMINATION", "termination"},
    {SYNTAX_STRATEGY, "FULL", "full rewriting"},
    {SYNTAX_STRATEGY, "OUTERMOST", "outermost rewriting"},
    {SYNTAX_STRATEGY, "PARALLELINNERMOST", "parallel innermost rewriting"},
    {SYNTAX_STARTTERM, "FULL", ANY_START},
    {SYNTAX_STARTTERM, "UNRESTRICTED", ANY_START},
    {SYNTAX_STARTTERM, "AUTOMATON", "runs from the terms of an automaton"},
};

static const char *question_of(struct arena *arena,
                               const struct setting *setting, const char *word)
{
    for (size_t i = 0; i < COUNT_OF(questions); i++)
        if (questions[i].kind == setting->kind &&
            strcmp(questions[i].word, word) == 0)
            return questions[i].question;
    return arena_printf(arena, "the %s '%s'", setting->name, word);
}

/* Where sections disagree, the file does not plainly ask our question. */
static void read_setting(struct input *input, struct arena *arena,
                         const struct syntax *tree, struct syntax_list items,
                         const struct setting *setting)
{
    input->other_question = setting->unsaid;
    for (syntax_id n = items.first; n != NONE; n = syntax_at(tree, n)->next) {
        const struct syntax_node *item = syntax_at(tree, n);

        if (item->kind != setting->kind)
            continue;

        const char *word = syntax_name(tree, item->name);

        if (strcmp(word, setting->ours) != 0) {
            input->other_question = question_of(arena, setting, word);
            input->question_span = item->span;
            return;
        }
        input->other_question = NULL;
    }
}

static void check_heading(const struct syntax *tree,
                          const struct syntax_node *comment)
{
    static const char *const headings[] = {"RULES", "VAR", "STRATEGY",
                                           "STARTTERM", "THEORY"};
    const char *heading = syntax_name(tree, comment->name);

    for (size_t i = 0; i < COUNT_OF(headings); i++)
        if (edit_distance(heading, headings[i], 1) <= 1)
            caution(tree->complaints, "misspelt-section", comment->span,
                    "the section '%s' is read as a comment%s", heading,
                    did_you_mean(tree->arena, headings[i]));
}

static void check_format_line(const struct syntax *tree,
                              struct syntax_list items, struct span start)
{
    if (items.count == 0 || syntax_at(tree, items.first)->kind != SYNTAX_FORMAT)
        complain(tree->complaints, "syntax", start,
                 "an ARI file must start with '(format TRS)'");
    for (syntax_id n = items.first; n != NONE; n = syntax_at(tree, n)->next)
        if (n != items.first && syntax_at(tree, n)->kind == SYNTAX_FORMAT)
            complain(tree->complaints, "syntax", syntax_at(tree, n)->span,
                     "'format' can stand only at the start of the file");
}

void read_sections(struct input *input, struct arena *arena,
                   const struct syntax *tree, struct syntax_list items,
                   struct span start)
{
    bool has_rules = false;

    if (input->format == INPUT_ARI) {
        check_format_line(tree, items, start);
        return;
    }
    for (syntax_id n = items.first; n != NONE; n = syntax_at(tree, n)->next) {
        has_rules |= syntax_at(tree, n)->kind == SYNTAX_RULES;
        if (syntax_at(tree, n)->kind == SYNTAX_COMMENT)
            check_heading(tree, syntax_at(tree, n));
    }
    if (!has_rules)
        complain(tree->complaints, "no-rules", start,
                 "the file has no RULES section");
    for (size_t i = 0; i < COUNT_OF(settings) && !input->other_question; i++)
        read_setting(input, arena, tree, items, &settings[i]);
    if (input->other_question && input->question_span.begin == 0)
        input->question_span = start;
}
