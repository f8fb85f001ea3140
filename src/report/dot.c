/* Pictures for Graphviz, which lays them out itself. */
#include <string.h>

#include "base/limits.h"
#include "report/drawing.h"

enum {
    LONGEST_IN_CIRCLE = 5,
    LONGEST_IN_SQUARE = 2,
};

struct dot {
    struct text *out;
    struct arena *scratch;
    const struct diagram *diagram;
    size_t first; /* the number of its vertex 0 in the whole graph */
    const char *indent;
};

/* Graphviz reads backslashes and HTML entities in any string. */
static void print_string(struct text *out, const char *text)
{
    text_add(out, "\"");
    for (; *text; text++) {
        if ((unsigned char)*text < ' ' || *text == 0x7f) {
            text_printf(out, "\\\\x%02x", (unsigned)*text);
        } else if (*text == '&') {
            text_add(out, "&amp;");
        } else {
            text_append(out, "\\", *text == '"' || *text == '\\');
            text_append(out, text, 1);
        }
    }
    text_add(out, "\"");
}

static const char *vertex_text(const struct dot *dot, uint32_t v)
{
    struct label label = drawn_label(dot->scratch, dot->diagram, v);
    uint32_t power = dot->diagram->vertices.at[v].power;

    if (power > 0)
        return arena_printf(dot->scratch, "%s^%u", label.name, power);
    if (label.suffix)
        return arena_printf(dot->scratch, "%s.%s", label.name, label.suffix);
    return label.name ? label.name : "⊥";
}

static void print_vertex(const struct dot *dot, uint32_t v)
{
    const struct diagram *diagram = dot->diagram;
    const char *text = vertex_text(dot, v);

    text_printf(dot->out, "%sn%zu [label=", dot->indent, dot->first + v);
    print_string(dot->out, text);
    if (v == diagram->left)
        text_printf(dot->out, ", shape=%s",
                    strlen(text) <= LONGEST_IN_CIRCLE ? "circle" : "ellipse");
    else if (v == diagram->right && diagram->left != NONE)
        text_printf(dot->out, ", shape=%s",
                    strlen(text) <= LONGEST_IN_SQUARE ? "square" : "box");
    if (diagram->vertices.at[v].label.variable && !diagram->unfolding &&
        diagram->vertices.at[v].label.name)
        text_add(dot->out, ", fontname=\"Times-Italic\"");
    if (diagram->unfolding && column_of(diagram, v) != COLUMN_VARIABLES)
        text_printf(dot->out, ", group=%s",
                    v <= diagram->left ? "pattern" : "states");
    text_add(dot->out, "];\n");
}

static void print_arrow(const struct dot *dot, const struct arrow *arrow)
{
    text_printf(dot->out, "%sn%zu -> n%zu [style=%s", dot->indent,
                dot->first + arrow->from, dot->first + arrow->to,
                STROKE_NAMES[arrow->stroke]);
    if (arrow->positions)
        text_printf(dot->out, ", label=\" %s \"", arrow->positions);
    text_add(dot->out, "];\n");
}

static void print_diagram(const struct dot *dot)
{
    const struct diagram *diagram = dot->diagram;
    arrow_vec arrows = find_arrows(dot->scratch, diagram);

    /* What Graphviz meets first goes to the left. */
    if (diagram->left != NONE)
        print_vertex(dot, diagram->left);
    for (uint32_t v = 0; v < diagram->vertices.count; v++)
        if (v != diagram->left)
            print_vertex(dot, v);
    for (size_t a = 0; a < arrows.count; a++)
        print_arrow(dot, &arrows.at[a]);
}

static void print_cluster(struct dot dot, size_t number)
{
    text_printf(dot.out, "  subgraph cluster_%zu {\n    label=", number);
    print_string(dot.out,
                 caption_text(dot.scratch, &plain_markup, dot.diagram));
    text_add(dot.out, ";\n");
    dot.indent = "    ";
    print_diagram(&dot);
    text_add(dot.out, "  }\n");
}

bool print_dot(struct text *out, diagram_vec diagrams, bool captioned,
               struct diags *diags)
{
    size_t first = 0;

    if (!within_limits(diagrams, "DOT", LIMIT_DOT_NODES, LIMIT_DOT_EDGES,
                       diags))
        return false;
    text_add(out,
             "digraph ramify {\n"
             "  graph [bgcolor=white, pad=0.2, nodesep=0.4, ranksep=0.3];\n"
             "  node [shape=plaintext, fontname=Helvetica, width=0.35, "
             "height=0.35, margin=0.04];\n"
             "  edge [arrowhead=vee, arrowsize=0.6, fontname=Helvetica, "
             "fontsize=9, fontcolor=gray30];\n");
    if (captioned)
        text_add(out, "  graph [pack=16, packmode=array_ut3, labelloc=b, "
                      "color=gray80, fontname=Helvetica, fontsize=11];\n");
    for (size_t d = 0; d < diagrams.count; d++) {
        struct dot dot = {out, arena_new(), &diagrams.at[d], first, "  "};

        if (captioned)
            print_cluster(dot, d + 1);
        else
            print_diagram(&dot);
        first += diagrams.at[d].vertices.count;
        arena_free(dot.scratch);
    }
    text_add(out, "}\n");
    return true;
}
