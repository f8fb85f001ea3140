#include "report/termcomp.h"

#include "report/text.h"

uint32_t termcomp_degree(const struct certificate *certificate,
                         const char *other_question)
{
    uint32_t degree = 0;

    if (other_question || !certificate->polynomial)
        return NONE;
    for (size_t i = 0; i < certificate->entries.count; i++) {
        const struct poly *bound =
            certificate->innermost[certificate->entries.at[i]];

        if (!bound)
            return NONE;
        if (poly_degree(bound) > degree)
            degree = poly_degree(bound);
    }
    return degree;
}

void print_termcomp(struct text *out, const struct certificate *certificate,
                    const char *other_question)
{
    uint32_t degree = termcomp_degree(certificate, other_question);

    if (degree == NONE)
        text_add(out, "MAYBE\n");
    else if (degree == 0)
        text_add(out, "WORST_CASE(?,O(1))\n");
    else
        text_printf(out, "WORST_CASE(?,O(n^%u))\n", degree);

    if (other_question) {
        text_printf(out, "\nThe file asks about %s.\n", other_question);
        return;
    }
    text_add(out, "\nInnermost runs from basic terms of these functions, with "
                  "n symbols in their arguments:\n");
    print_bounds(out, certificate, &certificate->entries);
}
