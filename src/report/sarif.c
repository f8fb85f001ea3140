#include "report/sarif.h"

#include <jansson.h>
#include <string.h>

#include "base/table.h"

#define SCHEMA                                                                 \
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/"      \
    "sarif-schema-2.1.0.json"
#define URI_CHARACTERS                                                         \
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~/"

/* Other codes describe themselves, such as "unbound-variable". */
static const struct {
    const char *code, *description;
} descriptions[] = {
    {"not-certified", "No polynomial bound was proved for a function"},
    {"degree-rose", "A function's degree is higher than in the baseline"},
    {"bound-lost", "A function lost a bound that it has in the baseline"},
    {"new-without-bound", "A function that the baseline lacks has no bound"},
    {"max-degree", "A function's degree is higher than --max-degree allows"},
    {"werror", "There are warnings, and --werror is set"},
    {"limit", "The input is past a limit"},
    {"syntax", "Syntax error"},
    {"unsupported", "Unsupported kind of rewriting"},
};

/* With valid arguments, Jansson fails only for lack of memory. */
static json_t *must(json_t *value)
{
    if (!value)
        out_of_memory();
    return value;
}

static void append(json_t *array, json_t *value)
{
    if (json_array_append_new(array, value) != 0)
        out_of_memory();
}

static void set(json_t *object, const char *key, json_t *value)
{
    if (json_object_set_new(object, key, value) != 0)
        out_of_memory();
}

static int append_output(const char *bytes, size_t length, void *out)
{
    text_append(out, bytes, length);
    return 0;
}

static void print_and_free(struct text *out, json_t *value, size_t layout)
{
    if (json_dump_callback(must(value), append_output, out, layout) != 0)
        out_of_memory();
    text_add(out, "\n");
    json_decref(value);
}

void print_uri(struct text *out, const char *path)
{
    if (*path == '/')
        text_add(out, "file://");
    while (strncmp(path, "./", 2) == 0)
        path += 1 + strspn(path + 1, "/");
    for (; *path; path++) {
        if (strchr(URI_CHARACTERS, *path))
            text_append(out, path, 1);
        else
            text_printf(out, "%%%02X", (unsigned char)*path);
    }
}

/* A path or a flag's value inside the text need not be UTF-8. */
static json_t *message(struct arena *arena, const char *text)
{
    json_t *string = json_string(text);

    if (!string) {
        char *ascii = arena_strdup(arena, text);

        for (char *byte = ascii; *byte; byte++)
            if ((unsigned char)*byte > 0x7f)
                *byte = '?';
        string = json_string(ascii);
    }
    return must(json_pack("{s:o}", "text", string));
}

static json_t *region(const struct source *source, struct span span)
{
    if (!source)
        return json_pack("{s:i, s:i}", "startLine", 1, "startColumn", 1);

    struct place begin = source_place(source, span.begin);
    struct place end =
        span.end > span.begin ? source_place(source, span.end) : begin;

    return json_pack("{s:i, s:i, s:i, s:i}", "startLine", (int)begin.line,
                     "startColumn", (int)begin.column, "endLine", (int)end.line,
                     "endColumn", (int)end.column);
}

static json_t *location(struct arena *arena, struct span span,
                        const struct sources *sources, const char *path)
{
    const struct source *source = source_of(sources, span);
    struct text uri = {.arena = arena};

    print_uri(&uri, source ? source->path : path);
    return must(json_pack("{s:{s:{s:s}, s:o}}", "physicalLocation",
                          "artifactLocation", "uri", text_string(&uri),
                          "region", region(source, span)));
}

static json_t *result(struct arena *arena, const struct diag *diag,
                      const struct sources *sources, const char *path)
{
    static const char *const levels[] = {"error", "warning", "note"};
    json_t *related = must(json_array());

    for (size_t i = 0; i < diag->notes.count; i++) {
        const struct remark *note = &diag->notes.at[i];
        json_t *place = location(
            arena, note->span.begin ? note->span : diag->span, sources, path);

        set(place, "id", json_integer((json_int_t)i + 1));
        set(place, "message", message(arena, note->text));
        append(related, place);
    }
    return json_pack("{s:s, s:s, s:o, s:[o], s:o}", "ruleId", diag->code,
                     "level", levels[diag->severity], "message",
                     message(arena, diag->text), "locations",
                     location(arena, diag->span, sources, path),
                     "relatedLocations", related);
}

void print_sarif_results(struct text *out, const struct diags *diags,
                         const struct sources *sources, const char *path)
{
    for (size_t i = 0; i < diags->all.count; i++)
        print_and_free(out,
                       result(out->arena, &diags->all.at[i], sources, path), 0);
}

static const char *describe(struct arena *arena, const char *code)
{
    char *words = arena_strdup(arena, code);

    for (size_t i = 0; i < COUNT_OF(descriptions); i++)
        if (strcmp(code, descriptions[i].code) == 0)
            return descriptions[i].description;
    for (char *dash; (dash = strchr(words, '-'));)
        *dash = ' ';
    return words;
}

/* Gives a result the index of its rule, which joins `rules` on first use. */
static void link_rule(json_t *finding, json_t *rules, struct table *codes)
{
    const char *code = json_string_value(json_object_get(finding, "ruleId"));
    bool added;

    set(finding, "ruleIndex",
        json_integer(table_add(codes, code, strlen(code), &added)));
    if (added)
        append(rules,
               json_pack("{s:s, s:{s:s}}", "id", code, "shortDescription",
                         "text", describe(codes->arena, code)));
}

void print_sarif_log(struct text *out, const struct text *results,
                     bool successful)
{
    struct table codes = {.arena = out->arena};
    json_t *findings = must(json_array()), *rules = must(json_array());

    for (const char *line = text_string(results); *line;) {
        size_t length = strcspn(line, "\n") + 1;
        json_t *finding = must(json_loadb(line, length, 0, NULL));

        link_rule(finding, rules, &codes);
        append(findings, finding);
        line += length;
    }

    json_t *tool = json_pack("{s:{s:s, s:s, s:o}}", "driver", "name", "ramify",
                             "version", PACKAGE_VERSION, "rules", rules);
    json_t *run =
        json_pack("{s:o, s:[{s:b}], s:s, s:o}", "tool", tool, "invocations",
                  "executionSuccessful", successful, "columnKind",
                  "unicodeCodePoints", "results", findings);

    print_and_free(out,
                   json_pack("{s:s, s:s, s:[o]}", "$schema", SCHEMA, "version",
                             "2.1.0", "runs", run),
                   JSON_INDENT(2));
}
