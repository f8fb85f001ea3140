#include "report/run.h"

#include <inttypes.h>

#include "certificate/emitter.h"
#include "report/value.h"

const char *run_end_name(enum run_end end)
{
    static const char *const names[] = {
        [RUN_FINISHED] = "finished",
        [RUN_STUCK] = "stuck",
        [RUN_OUT_OF_STEPS] = "out-of-steps",
        [RUN_OUT_OF_MEMORY] = "out-of-memory",
    };

    return names[end];
}

const char *bound_digits(struct arena *arena, const struct poly *bound,
                         uint64_t n)
{
    mpz_t value;

    mpz_init(value);
    poly_evaluate(value, bound, n);

    char *digits = NEW(arena, char, mpz_sizeinbase(value, 10) + 2);

    mpz_get_str(digits, 10, value);
    mpz_clear(value);
    return digits;
}

/* The bound's value in digits, or NULL if there is none or `n` is unknown: too
 * large to count, or 0 because the arguments themselves did not finish. */
static const char *bound_at_n(struct arena *arena, const struct poly *bound,
                              const struct run *run)
{
    if (!bound || run->n == UINT64_MAX ||
        (run->n == 0 && run->end != RUN_FINISHED))
        return NULL;
    return bound_digits(arena, bound, run->n);
}

static void print_counter(struct text *out, const char *name, uint64_t count,
                          const struct poly *bound, const struct run *run)
{
    const char *most = bound_at_n(out->arena, bound, run);

    text_printf(out, "# %s: %" PRIu64, name, count);
    if (most)
        text_printf(out, " (bound: %s = %s)",
                    poly_text(out->arena, bound, IN_N), most);
    text_add(out, "\n");
}

void print_run_text(struct text *out, const struct run_report *report)
{
    const struct run *run = &report->run;

    if (run->end == RUN_FINISHED) {
        print_value(out, report->program, report->terms, run->value);
        text_add(out, "\n");
    }
    text_printf(out, "# model: %s\n", report->model);
    print_counter(out, "n", run->n, NULL, run);
    print_counter(out, "steps", run->steps, report->bound.steps, run);
    print_counter(out, "nodes", run->nodes, report->bound.nodes, run);
}

static void emit_term_field(struct emitter *emitter, const char *key,
                            const struct run_report *report, uint32_t term)
{
    struct text text = {.arena = arena_new()};

    print_value(&text, report->program, report->terms, term);
    emit_text_field(emitter, key, text_string(&text));
    arena_free(text.arena);
}

static void emit_bound(struct emitter *emitter, struct arena *arena,
                       const char *key, const struct poly *bound,
                       const struct run *run)
{
    const char *most = bound_at_n(arena, bound, run);

    if (!most)
        return;
    emit_key(emitter, key);
    emit_map(emitter, FLOW);
    emit_text_field(emitter, "polynomial", poly_text(arena, bound, IN_N));
    emit_key(emitter, "at_n");
    emit_key(emitter, most); /* unquoted: a number, of any size */
    emit_map_end(emitter);
}

void print_run_yaml(struct text *out, const struct run_report *report)
{
    const struct run *run = &report->run;
    struct emitter *emitter = emitter_start(out);

    emit_map(emitter, BLOCK);
    if (run->end == RUN_FINISHED)
        emit_term_field(emitter, "value", report, run->value);
    if (run->end == RUN_STUCK)
        emit_term_field(emitter, "stuck", report, run->stuck);
    emit_text_field(emitter, "end", run_end_name(run->end));
    emit_text_field(emitter, "model", report->model);
    emit_number_field(emitter, "n", run->n);
    emit_number_field(emitter, "steps", run->steps);
    emit_number_field(emitter, "nodes", run->nodes);
    emit_bound(emitter, out->arena, "steps_bound", report->bound.steps, run);
    emit_bound(emitter, out->arena, "nodes_bound", report->bound.nodes, run);
    emit_map_end(emitter);
    emitter_finish(emitter);
}
