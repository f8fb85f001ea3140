#include "search/innermost/circuit.h"

#include <stdlib.h>

enum gate {
    GATE_AND,
    GATE_XOR,
    GATE_MAJORITY,
    GATE_FIRST_INPUT,
};

literal new_input(struct circuit *circuit)
{
    uint32_t label = GATE_FIRST_INPUT + (uint32_t)circuit->inputs.count;
    literal input = (literal)dag_make(&circuit->gates, label, NULL, 0) + 1;

    PUSH(circuit->arena, circuit->inputs, input);
    return input;
}

struct circuit circuit_start(struct arena *arena, uint32_t bits)
{
    struct circuit circuit = {
        .arena = arena, .bits = bits, .gates.arena = arena};

    new_input(&circuit);
    PUSH(arena, circuit.clauses, ALWAYS);
    PUSH(arena, circuit.clauses, 0);
    return circuit;
}

void circuit_end(struct circuit *circuit)
{
    if (circuit->sat)
        sat_free(circuit->sat);
}

void add_clause(struct circuit *circuit, const literal *clause, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (clause[i] == ALWAYS)
            return;
    for (size_t i = 0; i < count; i++)
        if (clause[i] != NEVER)
            PUSH(circuit->arena, circuit->clauses, clause[i]);
    PUSH(circuit->arena, circuit->clauses, 0);
}

/* Sets `*output`, and tells whether the gate is new. */
static bool make_gate(struct circuit *circuit, enum gate gate,
                      const literal *inputs, uint32_t count, literal *output)
{
    size_t before = circuit->gates.nodes.count;

    *output = (literal)dag_make(&circuit->gates, gate, (const uint32_t *)inputs,
                                count) +
              1;
    return circuit->gates.nodes.count > before;
}

/* Constants come first. */
static void order(literal *a, literal *b)
{
    literal first = *a;

    if (abs(*b) < abs(first)) {
        *a = *b;
        *b = first;
    }
}

literal both(struct circuit *circuit, literal a, literal b)
{
    literal out;

    order(&a, &b);
    if (a == NEVER || a == -b)
        return NEVER;
    if (a == ALWAYS || a == b)
        return b;
    if (make_gate(circuit, GATE_AND, (literal[]){a, b}, 2, &out)) {
        CLAUSE(circuit, -out, a);
        CLAUSE(circuit, -out, b);
        CLAUSE(circuit, out, -a, -b);
    }
    return out;
}

literal either(struct circuit *circuit, literal a, literal b)
{
    return -both(circuit, -a, -b);
}

static literal differ(struct circuit *circuit, literal a, literal b)
{
    literal out;

    order(&a, &b);
    if (abs(a) == ALWAYS)
        return a == NEVER ? b : -b;
    if (abs(a) == abs(b))
        return a == b ? NEVER : ALWAYS;
    if (make_gate(circuit, GATE_XOR, (literal[]){a, b}, 2, &out)) {
        CLAUSE(circuit, -out, a, b);
        CLAUSE(circuit, -out, -a, -b);
        CLAUSE(circuit, out, -a, b);
        CLAUSE(circuit, out, a, -b);
    }
    return out;
}

static literal majority(struct circuit *circuit, literal a, literal b,
                        literal c)
{
    literal out;

    order(&a, &b);
    order(&b, &c);
    order(&a, &b);
    if (abs(a) == ALWAYS)
        return a == NEVER ? both(circuit, b, c) : either(circuit, b, c);
    if (abs(a) == abs(b))
        return a == b ? a : c;
    if (abs(b) == abs(c))
        return b == c ? b : a;
    if (make_gate(circuit, GATE_MAJORITY, (literal[]){a, b, c}, 3, &out)) {
        for (int sign = -1; sign <= 1; sign += 2) {
            CLAUSE(circuit, -sign * out, sign * a, sign * b);
            CLAUSE(circuit, -sign * out, sign * a, sign * c);
            CLAUSE(circuit, -sign * out, sign * b, sign * c);
        }
    }
    return out;
}

static literal bit_of(const struct number *a, uint32_t i)
{
    return a && i < a->width ? a->bits[i] : NEVER;
}

static literal overflow_of(const struct number *a)
{
    return a ? a->overflow : NEVER;
}

/* Bits past the circuit's overflow. */
static const struct number *make_number(struct circuit *circuit,
                                        const literal *bits, uint32_t width,
                                        literal overflow)
{
    while (width > circuit->bits)
        overflow = either(circuit, overflow, bits[--width]);
    while (width > 0 && bits[width - 1] == NEVER)
        width--;
    if (width == 0 && overflow == NEVER)
        return NULL;

    struct number *number =
        arena_alloc(circuit->arena, 1, sizeof *number + width * sizeof *bits);

    number->width = width;
    number->overflow = overflow;
    for (uint32_t i = 0; i < width; i++)
        number->bits[i] = bits[i];
    return number;
}

const struct number *new_number(struct circuit *circuit, uint32_t width)
{
    literal bits[MOST_BITS];

    width = width < circuit->bits ? width : circuit->bits;
    for (uint32_t i = 0; i < width; i++)
        bits[i] = new_input(circuit);
    return make_number(circuit, bits, width, NEVER);
}

const struct number *number_of(struct circuit *circuit, literal bit)
{
    return make_number(circuit, &bit, 1, NEVER);
}

const struct number *fixed_number(struct circuit *circuit, uint32_t value)
{
    literal bits[32];

    for (uint32_t i = 0; i < COUNT_OF(bits); i++)
        bits[i] = value >> i & 1 ? ALWAYS : NEVER;
    return make_number(circuit, bits, COUNT_OF(bits), NEVER);
}

const struct number *number_add(struct circuit *circuit, const struct number *a,
                                const struct number *b)
{
    if (!a || !b)
        return a ? a : b;

    uint32_t width = a->width > b->width ? a->width : b->width;
    literal bits[MOST_BITS + 1], carry = NEVER;

    for (uint32_t i = 0; i < width; i++) {
        literal x = bit_of(a, i), y = bit_of(b, i);

        bits[i] = differ(circuit, differ(circuit, x, y), carry);
        carry = majority(circuit, x, y, carry);
    }
    bits[width] = carry;
    return make_number(circuit, bits, width + 1,
                       either(circuit, a->overflow, b->overflow));
}

literal is_nonzero(struct circuit *circuit, const struct number *a)
{
    literal any = overflow_of(a);

    for (uint32_t i = 0; a && i < a->width; i++)
        any = either(circuit, any, a->bits[i]);
    return any;
}

const struct number *number_multiply(struct circuit *circuit,
                                     const struct number *a,
                                     const struct number *b)
{
    if (!a || !b)
        return NULL;
    if (a->width > b->width) {
        const struct number *wider = a;

        a = b;
        b = wider;
    }

    const struct number *product = NULL;

    if (a->overflow != NEVER)
        product =
            make_number(circuit, NULL, 0,
                        both(circuit, a->overflow, is_nonzero(circuit, b)));
    for (uint32_t i = 0; i < a->width; i++) {
        literal row[2 * MOST_BITS];

        for (uint32_t k = 0; k < i + b->width; k++)
            row[k] = k < i ? NEVER : both(circuit, a->bits[i], b->bits[k - i]);
        product =
            number_add(circuit, product,
                       make_number(circuit, row, i + b->width,
                                   both(circuit, a->bits[i], b->overflow)));
    }
    return product;
}

literal is_at_least(struct circuit *circuit, const struct number *a,
                    const struct number *b)
{
    literal result = ALWAYS;

    if (!b)
        return ALWAYS;
    for (uint32_t i = 0; i < b->width || (a && i < a->width); i++)
        result = majority(circuit, bit_of(a, i), -bit_of(b, i), result);
    return both(circuit, -b->overflow, either(circuit, overflow_of(a), result));
}

static void flush_clauses(struct circuit *circuit)
{
    for (size_t begin = 0, end = 0; end < circuit->clauses.count; end++) {
        if (circuit->clauses.at[end] != 0)
            continue;
        sat_add(circuit->sat, &circuit->clauses.at[begin], end - begin);
        begin = end + 1;
    }
    circuit->clauses.count = 0;
}

enum answer circuit_solve(struct circuit *circuit, literal assumed,
                          int conflicts, struct deadline deadline)
{
    if (!circuit->sat) {
        circuit->sat = sat_new(deadline);
        circuit->model =
            NEW(circuit->arena, bool, circuit->gates.nodes.count + 1);
    }
    flush_clauses(circuit);

    enum answer answer = sat_solve(circuit->sat, assumed, conflicts);

    for (size_t i = 0; answer == ANSWER_YES && i < circuit->inputs.count; i++)
        circuit->model[circuit->inputs.at[i]] =
            sat_value(circuit->sat, circuit->inputs.at[i]);
    return answer;
}

bool holds(const struct circuit *circuit, literal input)
{
    return circuit->model[abs(input)] == (input > 0);
}

uint32_t number_value(const struct circuit *circuit, const struct number *a)
{
    uint32_t value = 0;

    for (uint32_t i = 0; a && i < a->width; i++)
        value |= (uint32_t)holds(circuit, a->bits[i]) << i;
    return value;
}
