/* Pictures for LaTeX, with no TikZ library. Each shrinks to fit a page. */
#include <math.h>

#include "base/limits.h"
#include "report/layout.h"
#include "report/tex.h"

/* In centimetres. */
#define PAGE_WIDTH 11.5
#define PAGE_HEIGHT 18.0
#define LETTER_WIDTH 0.165
#define PADDING 0.07
#define HALF_HEIGHT 0.21
#define HALF_ROOT 0.27
#define WIDEST_HALF_CIRCLE 0.5

enum {
    PICTURES_IN_PARAGRAPH = 24
};

struct picture {
    struct text *out;
    struct arena *arena;
    const struct diagram *diagram;
    const char **labels; /* for each vertex */
    struct layout layout;
    arrow_vec arrows;
    const struct curve *curves;
    double scale;
};

static const char *vertex_text(struct arena *arena,
                               const struct diagram *diagram, uint32_t v)
{
    struct label label = drawn_label(arena, diagram, v);
    const char *text =
        label.name ? label_text(arena, &tex_markup, label) : "\\bot";
    uint32_t power = diagram->vertices.at[v].power;

    return power > 0 ? arena_printf(arena, "%s^{%u}", text, power) : text;
}

static bool is_root(const struct diagram *diagram, uint32_t v)
{
    return diagram->left != NONE && (v == diagram->left || v == diagram->right);
}

static struct box measure(const struct diagram *diagram, uint32_t v,
                          const char *label)
{
    double least = is_root(diagram, v) ? HALF_ROOT : HALF_HEIGHT;
    struct box box = {.half_width = fmax(
                          least, LETTER_WIDTH * tex_width(label) / 2 + PADDING),
                      .half_height = least};

    if (v == diagram->left && box.half_width <= WIDEST_HALF_CIRCLE)
        box.half_height = box.half_width;
    return box;
}

static double scale_to_fit(const struct picture *picture, const char *caption)
{
    const struct layout *layout = &picture->layout;
    double least = 0, most = 0;

    for (size_t v = 0; v < picture->diagram->vertices.count; v++)
        most =
            fmax(most, layout->boxes[v].centre.x + layout->boxes[v].half_width);
    for (size_t a = 0; a < picture->arrows.count; a++) {
        const struct curve *curve = &picture->curves[a];

        least = fmin(least, fmin(curve->first.x, curve->second.x));
        most = fmax(most, fmax(curve->first.x, curve->second.x));
    }

    double width =
        fmax(most - least, caption ? LETTER_WIDTH * tex_width(caption) : 0);

    return fmin(1,
                fmin(PAGE_WIDTH / width,
                     PAGE_HEIGHT / (layout->row_count * layout->row_height)));
}

static void print_vertex(const struct picture *picture, uint32_t v)
{
    const struct box *box = &picture->layout.boxes[v];

    text_add(picture->out, "  \\node");
    if (v == picture->diagram->left && box->half_width <= WIDEST_HALF_CIRCLE)
        text_add(picture->out, "[root, circle, inner sep=1pt]");
    else if (v == picture->diagram->left)
        text_printf(picture->out,
                    "[root, inner xsep=4pt, rounded corners=%.3fcm]",
                    HALF_ROOT * picture->scale);
    else if (is_root(picture->diagram, v))
        text_add(picture->out, "[root, rectangle]");
    text_printf(picture->out, " (n%u) at (%.2f, %.2f) {$%s$};\n", v,
                box->centre.x, box->centre.y, picture->labels[v]);
}

static void print_arrow(const struct picture *picture,
                        const struct arrow *arrow, const struct curve *curve)
{
    static const char *const strokes[] = {"solid", "densely dashed",
                                          "densely dotted, semithick"};
    struct text *out = picture->out;

    text_printf(out, "  \\draw[->, %s] (n%u) ", strokes[arrow->stroke],
                arrow->from);
    if (curve->straight)
        text_add(out, "--");
    else
        text_printf(out, ".. controls (%.2f, %.2f) and (%.2f, %.2f) ..",
                    curve->first.x, curve->first.y, curve->second.x,
                    curve->second.y);
    if (arrow->positions)
        text_printf(out, " node[argument, pos=%.2f] {%s}", curve->label_at,
                    shortened(picture->arena, arrow->positions));
    text_printf(out, " (n%u);\n", arrow->to);
}

static void print_picture(struct text *out, const struct diagram *diagram,
                          bool captioned)
{
    struct arena *arena = arena_new();
    size_t count = diagram->vertices.count;
    struct box *boxes = NEW(arena, struct box, count);
    struct picture picture = {out, arena, diagram,
                              NEW(arena, const char *, count),
                              .arrows = find_arrows(arena, diagram)};
    const char *caption =
        captioned ? caption_text(arena, &tex_markup, diagram) : NULL;

    for (uint32_t v = 0; v < count; v++) {
        picture.labels[v] = vertex_text(arena, diagram, v);
        boxes[v] = measure(diagram, v, picture.labels[v]);
    }
    picture.layout = place_vertices(arena, diagram, boxes);
    picture.curves = route_arrows(arena, &picture.layout, picture.arrows);
    picture.scale = scale_to_fit(&picture, caption);
    text_printf(
        out,
        "\\begin{tikzpicture}[x=%.4fcm, y=-%.4fcm, >=stealth, font=\\small,\n"
        "    every node/.style={scale=%.4f, inner sep=2pt, minimum "
        "size=%.2fcm},\n"
        "    root/.style={draw, minimum size=%.2fcm},\n"
        "    argument/.style={fill=white, font=\\tiny, inner sep=0.6pt, "
        "minimum size=0pt}]\n",
        picture.scale, picture.scale, picture.scale, 2 * HALF_HEIGHT,
        2 * HALF_ROOT);
    for (uint32_t v = 0; v < count; v++)
        print_vertex(&picture, v);
    for (size_t a = 0; a < picture.arrows.count; a++)
        print_arrow(&picture, &picture.arrows.at[a], &picture.curves[a]);
    if (caption)
        text_printf(out,
                    "  \\node[below=3pt, font=\\footnotesize] at (current "
                    "bounding box.south)\n    {$%s$};\n",
                    caption);
    text_add(out, "\\end{tikzpicture}%\n");
    arena_free(arena);
}

bool print_tikz(struct text *out, diagram_vec diagrams, bool captioned,
                struct diags *diags)
{
    if (!within_limits(diagrams, "TikZ", LIMIT_TIKZ_NODES, LIMIT_TIKZ_EDGES,
                       diags))
        return false;
    text_add(out, "% Needs \\usepackage{tikz}.\n");
    if (captioned)
        text_add(out, "\\begin{center}\n\\lineskip=4ex\n");
    for (size_t d = 0; d < diagrams.count; d++) {
        /* TeX holds a whole paragraph in memory. */
        if (d > 0)
            text_add(out, d % PICTURES_IN_PARAGRAPH
                              ? "\\hspace{2.5em plus 1fil}%\n"
                              : "\\par\n");
        print_picture(out, &diagrams.at[d], captioned);
    }
    if (captioned)
        text_add(out, "\\end{center}\n");
    return true;
}
