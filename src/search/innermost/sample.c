/* Inputs of a given size, built from the constructors that the rules expect. */
#include "search/innermost/probe.h"

enum {
    MOST_DEPTH = 64, /* bounds the recursion of `generate` */
    MOST_NODES = 2000,
    SMALL = 3,
};

/* Which of a constructor's arguments grow. */
enum shape {
    GROW_LAST,
    GROW_FIRST,
    GROW_ALL,
    SHAPE_COUNT,
};

struct generator {
    struct arena *arena;
    const struct sampler *sampler;
    enum shape shape;
    uint64_t random;
    uint32_t nodes;
};

struct value *new_probe_value(struct arena *arena, uint32_t symbol,
                              uint32_t arity)
{
    struct value *value =
        arena_alloc(arena, 1, sizeof *value + arity * sizeof(void *));

    value->symbol = symbol;
    return value;
}

static uint32_t next_random(struct generator *generator, size_t bound)
{
    generator->random =
        generator->random * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)((generator->random >> 33) % bound);
}

static uint32_t argument_sort(const struct trs *trs, uint32_t symbol,
                              uint32_t index)
{
    return trs->sorts.count > 0 ? trs->symbols.at[symbol].argument_sorts[index]
                                : 0;
}

static bool can_grow(const struct sampler *sampler, uint32_t symbol,
                     uint32_t index)
{
    return sampler->is_unbounded[argument_sort(sampler->trs, symbol, index)];
}

static uint32_t count_growing(const struct sampler *sampler, uint32_t symbol)
{
    uint32_t count = 0;

    for (uint32_t a = 0; a < sampler->trs->symbols.at[symbol].arity; a++)
        count += can_grow(sampler, symbol, a);
    return count;
}

/* A sort is bounded once all its constructors have bounded arguments. */
static void find_unbounded(struct sampler *sampler)
{
    const struct trs *trs = sampler->trs;

    for (size_t s = 0; s <= trs->sorts.count; s++)
        sampler->is_unbounded[s] = true;
    for (uint32_t pass = 0; pass < MOST_DEPTH; pass++) {
        for (size_t s = 0; s < trs->sorts.count; s++) {
            bool grows = false;

            for (size_t i = 0;
                 sampler->is_unbounded[s] && i < trs->sorts.at[s].count; i++)
                grows |= count_growing(sampler, trs->sorts.at[s].at[i]) > 0;
            sampler->is_unbounded[s] = grows;
        }
    }
}

struct sampler sampler_start(const struct trs *trs)
{
    struct sampler sampler = {.trs = trs,
                              .rules_of = trs_rules_by_symbol(trs->arena, trs),
                              .is_unbounded =
                                  NEW(trs->arena, bool, trs->sorts.count + 1)};

    for (uint32_t s = SYMBOL_OTHER + 1; s < trs->symbols.count; s++)
        if (!trs->symbols.at[s].defined)
            PUSH(trs->arena, sampler.constructors, s);
    find_unbounded(&sampler);
    return sampler;
}

static bool holds_sort(const struct trs *trs, uint32_t symbol, uint32_t sort)
{
    for (uint32_t a = 0; a < trs->symbols.at[symbol].arity; a++)
        if (argument_sort(trs, symbol, a) == sort)
            return true;
    return false;
}

/* One that can grow if `size` is not 0, and otherwise one that cannot. */
static uint32_t choose_constructor(struct generator *generator, uint32_t sort,
                                   uint32_t size)
{
    const struct sampler *sampler = generator->sampler;
    const id_vec *all = sampler->trs->sorts.count > 0
                            ? &sampler->trs->sorts.at[sort]
                            : &sampler->constructors;
    uint32_t first = all->count > 0 ? next_random(generator, all->count) : 0;

    for (size_t i = 0; i < all->count; i++) {
        uint32_t symbol = all->at[(first + i) % all->count];

        if ((count_growing(sampler, symbol) > 0) == (size > 0))
            return symbol;
    }
    if (all->count == 0 ||
        (size == 0 && holds_sort(sampler->trs, all->at[first], sort)))
        return SYMBOL_OTHER;
    return all->at[first];
}

static const struct value *generate(struct generator *generator, uint32_t sort,
                                    uint32_t size, uint32_t depth)
{
    if (depth >= MOST_DEPTH || generator->nodes++ >= MOST_NODES)
        return new_probe_value(generator->arena, SYMBOL_OTHER, 0);

    const struct sampler *sampler = generator->sampler;
    uint32_t symbol = choose_constructor(generator, sort, size);
    uint32_t arity = sampler->trs->symbols.at[symbol].arity;
    uint32_t growing = count_growing(sampler, symbol), seen = 0;
    struct value *value = new_probe_value(generator->arena, symbol, arity);

    for (uint32_t a = 0; a < arity; a++) {
        uint32_t share = 0;

        if (size > 0 && growing > 0 && can_grow(sampler, symbol, a)) {
            seen++;
            if (generator->shape == GROW_ALL)
                share = (size + seen - 2) / growing;
            else if (seen == (generator->shape == GROW_LAST ? growing : 1))
                share = size - 1;
            else if (size > SMALL)
                share = next_random(generator, SMALL);
        }
        value->arguments[a] =
            generate(generator, argument_sort(sampler->trs, symbol, a), share,
                     size > 0 ? depth + 1 : depth + MOST_DEPTH / 8);
    }
    return value;
}

/* After the first seeds, the bits of a seed say which arguments are smaller. */
static uint32_t argument_size(uint32_t size, uint32_t seed, uint32_t argument)
{
    if (seed < SHAPE_COUNT || !(seed >> argument % 3 & 1))
        return size;
    return seed < SEEDS / 2 ? size / 2 : SMALL - 1;
}

struct run_length sample_run(const struct sampler *sampler, uint32_t function,
                             uint32_t size, uint32_t seed, uint64_t most_steps)
{
    struct arena *arena = arena_new();
    uint32_t arity = sampler->trs->symbols.at[function].arity;
    struct value *call = new_probe_value(arena, function, arity);

    for (uint32_t a = 0; a < arity; a++) {
        struct generator generator = {arena, sampler, seed % SHAPE_COUNT,
                                      seed * arity + a, 0};
        uint32_t share = argument_size(size, seed, a);

        /* The last seed tries inputs of the wrong sort. */
        call->arguments[a] =
            generate(&generator, argument_sort(sampler->trs, function, a),
                     share, seed + 1 == SEEDS ? MOST_DEPTH : 0);
    }

    struct run_length run = probe_call(arena, sampler, call, most_steps);

    arena_free(arena);
    return run;
}
