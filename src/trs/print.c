#include "trs/print.h"

enum {
    MOST_SHOWN = 1000
};

void trs_write_term(struct text *out, const struct term *term,
                    const struct notation *notation)
{
    VEC(const struct term *) open = {0};

    for (const struct term *t = term; t < term_end(term); t++) {
        if (t->kind == TERM_VARIABLE)
            notation->variable(out, t->id, notation->context);
        else
            notation->symbol(out, t, notation->context);
        if (t->arity > 0) {
            PUSH(out->arena, open, t);
            continue;
        }
        for (; open.count > 0 && term_end(LAST(open)) == t + 1; open.count--)
            text_add(out, notation->after);
        if (open.count > 0)
            text_add(out, notation->between);
    }
}

static void write_symbol(struct text *out, const struct term *term,
                         const void *trs)
{
    text_add(out, trs_name(trs, term->id));
    text_add(out, term->arity > 0 ? "(" : "");
}

static void write_variable(struct text *out, uint32_t variable, const void *trs)
{
    (void)trs;
    text_printf(out, "x%u", variable + 1);
}

const char *trs_rule_text(struct arena *arena, const struct trs *trs,
                          uint32_t rule)
{
    struct notation notation = {write_symbol, write_variable, ", ", ")", trs};
    struct text out = {.arena = arena};

    if (trs->rules.at[rule].left->size + trs->rules.at[rule].right->size >
        MOST_SHOWN)
        return arena_printf(arena, "%s(..) -> ..",
                            trs_name(trs, trs->rules.at[rule].left->id));
    trs_write_term(&out, trs->rules.at[rule].left, &notation);
    text_add(&out, " -> ");
    trs_write_term(&out, trs->rules.at[rule].right, &notation);
    return text_string(&out);
}
