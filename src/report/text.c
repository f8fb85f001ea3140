#include "report/text.h"

#include "base/poly_text.h"
#include "program/print.h"

enum column {
    COLUMN_FUNCTION,
    COLUMN_BOUND,
    COLUMN_SEPARATION,
    COLUMN_CRITERION,
    COLUMN_GRAPH,
    COLUMN_INNERMOST,
    COLUMN_COUNT,
};

/* A wider cell pushes its own row out, and leaves the others alone. */
enum {
    WIDEST_ALIGNED_CELL = 48
};

struct row {
    const char *cells[COLUMN_COUNT]; /* NULL where there is nothing to say */
};

static const struct row heading = {{"function", "bound", "separation",
                                    "criterion", "graph steps",
                                    "innermost steps"}};

uint32_t least_degree(const struct certificate *certificate, symbol_id function)
{
    const struct graph_bound *graph = certificate->graph[function];
    const struct poly *innermost = certificate->innermost[function];
    uint32_t degree = graph ? poly_degree(graph->in_n.steps) : NONE;

    return innermost && poly_degree(innermost) < degree ? poly_degree(innermost)
                                                        : degree;
}

static const char *growth_text(struct arena *arena, uint32_t degree)
{
    if (degree == NONE)
        return "not certified";
    if (degree <= 1)
        return degree == 0 ? "O(1)" : "O(n)";
    return arena_printf(arena, "O(n^%u)", degree);
}

static void add_arguments(struct text *out, const bool *normal, uint32_t arity,
                          bool wanted)
{
    const char *before = wanted ? "" : " ";

    for (uint32_t i = 0; i < arity; i++) {
        if (normal[i] == wanted) {
            text_printf(out, "%sx%u", before, i + 1);
            before = ", ";
        }
    }
}

static const char *separation_text(struct arena *arena, const bool *normal,
                                   uint32_t arity)
{
    struct text out = {.arena = arena};

    text_add(&out, "(");
    add_arguments(&out, normal, arity, true);
    text_add(&out, ";");
    add_arguments(&out, normal, arity, false);
    text_add(&out, ")");
    return text_string(&out);
}

static struct row make_row(struct arena *arena,
                           const struct certificate *certificate,
                           symbol_id function)
{
    const struct symbol *symbol = &certificate->program->symbols.at[function];
    const struct graph_bound *graph = certificate->graph[function];
    const struct poly *innermost = certificate->innermost[function];
    struct text name = {.arena = arena};
    struct row row = {{0}};

    print_name(&name, symbol->name);
    row.cells[COLUMN_FUNCTION] = text_string(&name);
    row.cells[COLUMN_BOUND] =
        growth_text(arena, least_degree(certificate, function));
    if (graph) {
        row.cells[COLUMN_SEPARATION] =
            separation_text(arena, graph->normal, symbol->arity);
        row.cells[COLUMN_CRITERION] = CRITERION_NAMES[graph->criterion];
        row.cells[COLUMN_GRAPH] =
            graph->by_argument.steps
                ? poly_text(arena, graph->by_argument.steps, IN_X)
                : poly_text(arena, graph->in_n.steps, IN_N);
    }
    if (innermost)
        row.cells[COLUMN_INNERMOST] = poly_text(arena, innermost, IN_N);
    return row;
}

static size_t count_characters(const char *text)
{
    size_t count = 0;

    for (; *text; text++)
        count += starts_character(*text);
    return count;
}

/* A column stays 0 wide until it has a cell. */
static void widen(size_t *widths, const struct row *row)
{
    for (size_t column = 0; column < COLUMN_COUNT; column++) {
        if (!row->cells[column])
            continue;

        size_t width = count_characters(row->cells[column]);

        if (widths[column] == 0)
            widths[column] = count_characters(heading.cells[column]);
        if (width > widths[column] && width <= WIDEST_ALIGNED_CELL)
            widths[column] = width;
    }
}

static void print_row(struct text *out, const size_t *widths,
                      const struct row *row)
{
    size_t gap = 0;

    for (size_t column = 0; column < COLUMN_COUNT; column++) {
        if (widths[column] == 0)
            continue;

        const char *cell = row->cells[column] ? row->cells[column] : "-";
        size_t width = count_characters(cell);

        text_printf(out, "%*s%s", (int)gap, "", cell);
        gap = 2 + (width < widths[column] ? widths[column] - width : 0);
    }
    text_add(out, "\n");
}

void print_bounds(struct text *out, const struct certificate *certificate,
                  const id_vec *functions)
{
    if (functions->count == 0) {
        text_add(out, "no functions\n");
        return;
    }

    struct arena *scratch = arena_new();
    struct row *rows = NEW(scratch, struct row, functions->count);
    size_t widths[COLUMN_COUNT] = {0};

    for (size_t i = 0; i < functions->count; i++) {
        rows[i] = make_row(scratch, certificate, functions->at[i]);
        widen(widths, &rows[i]);
    }
    print_row(out, widths, &heading);
    for (size_t i = 0; i < functions->count; i++)
        print_row(out, widths, &rows[i]);
    arena_free(scratch);
}

void print_legend(struct text *out, const struct certificate *certificate)
{
    bool graph = false, innermost = false;

    for (size_t i = 0; i < certificate->program->symbols.count; i++) {
        graph |= certificate->graph[i] != NULL;
        innermost |= certificate->innermost[i] != NULL;
    }
    if (graph || innermost)
        text_add(out, "\n");
    if (graph)
        text_add(out, "graph: run with sharing; xi counts the distinct "
                      "subterms of argument i\n");
    if (innermost)
        text_add(out, "innermost: run as written; n counts the symbols of all "
                      "arguments\n");
}

void print_verdict(struct text *out, const struct certificate *certificate)
{
    text_add(out, "entries:");
    for (size_t i = 0; i < certificate->entries.count; i++) {
        text_add(out, i > 0 ? ", " : " ");
        print_name(
            out, symbol_name(certificate->program, certificate->entries.at[i]));
    }
    text_printf(out, "\nverdict: %s\n",
                certificate->polynomial ? "polynomial" : "unknown");
}

void print_certified_program(struct text *out,
                             const struct certificate *certificate)
{
    size_t count = certificate->program->symbols.count;
    const bool **normal = NEW(out->arena, const bool *, count);

    for (size_t symbol = 0; symbol < count; symbol++)
        if (certificate->graph[symbol])
            normal[symbol] = certificate->graph[symbol]->normal;
    print_program(out, certificate->program, normal);
}
