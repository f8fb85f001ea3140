#include "cli/baseline.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "base/limits.h"
#include "cli/files.h"

const char *certificate_path(struct arena *arena, const char *folder,
                             const char *name)
{
    return join_path(arena, folder, arena_printf(arena, "%s.yaml", name));
}

/* What merely cannot be read is not missing: that would let a file pass. */
static bool is_missing(const char *path)
{
    struct stat info;

    return lstat(path, &info) != 0 && (errno == ENOENT || errno == ENOTDIR);
}

const char *find_baseline(struct arena *arena, const char *folder,
                          const struct input_file *input)
{
    const char *path = certificate_path(arena, folder, input->name);
    const char *end = mirrored_path(arena, input->path);
    size_t shortest = input->in_folder ? strlen(input->name) : 1;

    while (is_missing(path)) {
        if (strlen(end) < shortest)
            return NULL;
        path = certificate_path(arena, folder, end);
        end += strcspn(end, "/");
        end += *end == '/';
    }
    return path;
}

bool read_baseline(struct arena *arena, const char *path,
                   struct sources *sources, struct diags *diags,
                   struct analysis *baseline)
{
    struct diags reasons = {.arena = arena};

    baseline->text =
        read_file(arena, path, LIMIT_CERTIFICATE_BYTES, &baseline->length);
    if (!baseline->text)
        diag_error(&reasons, "unreadable-file", NOWHERE, "%s", strerror(errno));
    else if (verify_certificate(arena, path, baseline->text, baseline->length,
                                sources, &reasons,
                                &baseline->certificate) == CERTIFICATE_VALID)
        return true;

    diag_error(diags, "bad-baseline", NOWHERE,
               "its baseline '%s' is no valid certificate; restore it, or "
               "write it again with --out-dir alone",
               path);
    for (size_t i = 0; i < reasons.all.count; i++)
        diag_note(diags, reasons.all.at[i].span, "%s", reasons.all.at[i].text);
    return false;
}

static bool has_bounds(const struct certificate *certificate, bool graph,
                       bool innermost)
{
    for (size_t f = 0; f < certificate->program->symbols.count; f++)
        if ((graph && certificate->graph[f]) ||
            (innermost && certificate->innermost[f]))
            return true;
    return false;
}

bool is_of_other_model(const struct certificate *baseline,
                       const struct analysis_options *asked)
{
    return has_bounds(baseline, !asked->graph, !asked->innermost) &&
           !has_bounds(baseline, asked->graph, asked->innermost);
}

static bool includes(struct arena *arena, const struct certificate *whole,
                     const id_vec *entries)
{
    bool *is_entry = NEW(arena, bool, whole->program->symbols.count);

    for (size_t i = 0; i < whole->entries.count; i++)
        is_entry[whole->entries.at[i]] = true;
    for (size_t i = 0; i < entries->count; i++)
        if (!is_entry[entries->at[i]])
            return false;
    return true;
}

static bool within_criterion(struct arena *arena,
                             const struct certificate *certificate,
                             enum criterion criterion)
{
    id_vec functions =
        reported_functions(arena, certificate->program, &certificate->entries);

    for (size_t i = 0; i < functions.count; i++) {
        const struct graph_bound *bound = certificate->graph[functions.at[i]];

        if (bound && bound->criterion > criterion)
            return false;
    }
    return true;
}

static void drop_other_models(struct arena *arena,
                              struct certificate *certificate,
                              const struct analysis_options *asked)
{
    size_t count = certificate->program->symbols.count;

    if (!asked->graph)
        certificate->graph = NEW(arena, const struct graph_bound *, count);
    if (!asked->innermost)
        certificate->innermost = NEW(arena, const struct poly *, count);
}

bool reuse_baseline(struct arena *arena, const struct analysis *baseline,
                    const struct program *program,
                    const struct analysis_options *asked,
                    struct analysis *answer)
{
    const struct certificate *whole = &baseline->certificate;
    struct certificate *part = &answer->certificate;

    if (!same_program(whole->program, program))
        return false;
    *answer = *baseline;
    part->program = program;
    part->entries = asked->entries.count > 0 ? asked->entries
                                             : default_entries(arena, program);
    drop_other_models(arena, part, asked);
    if (has_bounds(whole, !asked->graph, !asked->innermost) ||
        part->entries.count != whole->entries.count)
        answer->text = NULL;
    part->polynomial = all_entries_bounded(part);
    return includes(arena, whole, &part->entries) &&
           within_criterion(arena, part, asked->criterion);
}
