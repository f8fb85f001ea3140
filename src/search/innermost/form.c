#include "search/innermost/form.h"

/* Constant coefficients make no gates, so memory has a limit of its own. */
enum {
    BYTES_PER_GATE = 600
};

uint32_t product_degree(product p)
{
    uint32_t degree = 0;

    for (; p; p = other_factors(p))
        degree++;
    return degree;
}

product product_times(product a, product b)
{
    product result = 0;

    for (uint32_t shift = 0; a || b; shift += 8) {
        product *least =
            !b || (a && first_factor(a) <= first_factor(b)) ? &a : &b;

        result |= product_of(first_factor(*least)) << shift;
        *least = other_factors(*least);
    }
    return result;
}

bool algebra_fits(struct algebra *algebra)
{
    const struct circuit *circuit = &algebra->circuit;

    if (circuit->gates.nodes.count > algebra->most_gates ||
        arena_bytes(circuit->arena) > algebra->most_gates * BYTES_PER_GATE)
        algebra->too_large = true;
    return !algebra->too_large;
}

struct form form_of(struct algebra *algebra, product variables,
                    const struct number *coefficient)
{
    struct summand summand = {variables, coefficient};

    if (!coefficient)
        return (struct form){0};
    return (struct form){
        arena_copy(algebra->circuit.arena, &summand, 1, sizeof summand), 1};
}

struct form form_add(struct algebra *algebra, struct form a, struct form b)
{
    if (a.count == 0 || b.count == 0)
        return a.count > 0 ? a : b;
    if (!algebra_fits(algebra))
        return (struct form){0};

    struct summand *sum =
        NEW(algebra->circuit.arena, struct summand, a.count + b.count);
    size_t count = 0;

    for (size_t i = 0, j = 0; i < a.count || j < b.count; count++) {
        if (j == b.count ||
            (i < a.count && a.at[i].variables < b.at[j].variables)) {
            sum[count] = a.at[i++];
            continue;
        }
        sum[count] = b.at[j++];
        if (i < a.count && a.at[i].variables == sum[count].variables)
            sum[count].coefficient =
                number_add(&algebra->numbers, a.at[i++].coefficient,
                           sum[count].coefficient);
    }
    return (struct form){sum, count};
}

/* Multiplying by a product keeps the order of products. */
static struct form scale(struct algebra *algebra, struct summand factor,
                         struct form form)
{
    struct summand *scaled =
        NEW(algebra->circuit.arena, struct summand, form.count);
    size_t count = 0;

    for (size_t i = 0; i < form.count && algebra_fits(algebra); i++) {
        if (product_degree(factor.variables) +
                product_degree(form.at[i].variables) >
            MOST_FACTORS) {
            algebra->too_large = true;
            break;
        }
        scaled[count] = (struct summand){
            product_times(factor.variables, form.at[i].variables),
            number_multiply(&algebra->numbers, factor.coefficient,
                            form.at[i].coefficient)};
        count += scaled[count].coefficient != NULL;
    }
    return (struct form){scaled, count};
}

struct form form_multiply(struct algebra *algebra, struct form a, struct form b)
{
    struct form result = {0};

    for (size_t i = 0; i < a.count && algebra_fits(algebra); i++)
        result = form_add(algebra, result, scale(algebra, a.at[i], b));
    return result;
}

struct form form_substitute(struct algebra *algebra, struct form form,
                            const struct form *values)
{
    struct form sum = {0};

    for (size_t i = 0; i < form.count && algebra_fits(algebra); i++) {
        product p = form.at[i].variables;
        struct form coefficient = form_of(algebra, 0, form.at[i].coefficient);

        if (!p) {
            sum = form_add(algebra, sum, coefficient);
            continue;
        }

        /* The coefficient comes last, so that functions share the product. */
        struct form value = values[first_factor(p)];

        while ((p = other_factors(p)))
            value = form_multiply(algebra, value, values[first_factor(p)]);
        sum =
            form_add(algebra, sum, form_multiply(algebra, coefficient, value));
    }
    return sum;
}

const struct number *form_coefficient(struct form form, product variables)
{
    for (size_t i = 0; i < form.count; i++)
        if (form.at[i].variables == variables)
            return form.at[i].coefficient;
    return NULL;
}

literal form_covers(struct algebra *algebra, struct form a, struct form b)
{
    struct circuit *circuit = &algebra->circuit;
    literal all = ALWAYS;

    for (size_t i = 0, j = 0; j < b.count && algebra_fits(algebra); j++) {
        while (i < a.count && a.at[i].variables < b.at[j].variables)
            i++;

        bool is_shared = i < a.count && a.at[i].variables == b.at[j].variables;

        all = gate_and(circuit, all,
                       is_at_least(&algebra->numbers,
                                   is_shared ? a.at[i].coefficient : NULL,
                                   b.at[j].coefficient));
    }
    return all;
}

const struct poly *form_value(struct arena *arena,
                              const struct arithmetic *numbers,
                              struct form form)
{
    struct arena *scratch = numbers->circuit->arena;
    const struct poly *sum = poly_number(scratch, 0);

    for (size_t i = 0; i < form.count; i++) {
        const struct poly *term =
            poly_number(scratch, number_value(numbers, form.at[i].coefficient));

        for (product p = form.at[i].variables; p && term && term->count > 0;
             p = other_factors(p))
            term = poly_multiply(scratch, term,
                                 poly_variable(scratch, first_factor(p)));
        sum = poly_add(scratch, sum, term);
    }
    return poly_copy(arena, sum);
}
