#include "certificate/verify.h"

#include <errno.h>
#include <string.h>

#include "base/limits.h"
#include "certificate/claims.h"
#include "certificate/graph.h"
#include "certificate/innermost.h"
#include "certificate/program.h"
#include "check/innermost/bounds.h"

bool all_entries_bounded(const struct certificate *certificate)
{
    for (size_t i = 0; i < certificate->entries.count; i++)
        if (!certificate->graph[certificate->entries.at[i]] &&
            !certificate->innermost[certificate->entries.at[i]])
            return false;
    return !variable_left_side(certificate->program);
}

static void read_entries(struct reader *reader, const struct item *list,
                         struct certificate *certificate)
{
    const struct program *program = certificate->program;
    bool *listed = NEW(reader->arena, bool, program->symbols.count);

    for (uint32_t i = 0; i < read_list(reader, list); i++) {
        symbol_id entry = read_symbol(reader, &list->items[i], program);

        if (entry == NONE || !is_function(program, entry) || listed[entry]) {
            read_fail(reader, READ_WRONG, &list->items[i],
                      "the entries must be distinct functions");
            return;
        }
        listed[entry] = true;
        PUSH(reader->arena, certificate->entries, entry);
    }
    for (symbol_id s = 0;
         certificate->entries.count == 0 && s < program->symbols.count; s++)
        if (is_function(program, s) && !program->symbols.at[s].hidden)
            read_fail(reader, READ_WRONG, list,
                      "the program has functions, but none is an entry");
}

static void fail_unless_accepted(struct reader *reader, enum verdict verdict)
{
    if (verdict != VERDICT_ACCEPTED)
        reader->failure =
            verdict == VERDICT_LIMIT ? READ_MALFORMED : READ_WRONG;
}

static void check_innermost_item(struct reader *reader, const struct item *item,
                                 struct certificate *certificate)
{
    const struct program *program = certificate->program;

    certificate->innermost_proof = read_innermost(reader, item, program);
    if (!reader->failure)
        fail_unless_accepted(
            reader, check_innermost(reader->arena, program,
                                    certificate->innermost_proof, reader->diags,
                                    &certificate->innermost_derivation));
    for (symbol_id s = 0; !reader->failure && s < program->symbols.count; s++)
        certificate->innermost[s] =
            innermost_steps(certificate->innermost_derivation, s);
}

/* Fills in the bound of every function that the proof covers. */
static void check_proof(struct reader *reader, const struct item *proof,
                        struct certificate *certificate)
{
    struct arena *arena = reader->arena;
    const struct program *program = certificate->program;

    certificate->graph =
        NEW(arena, const struct graph_bound *, program->symbols.count);
    certificate->innermost =
        NEW(arena, const struct poly *, program->symbols.count);
    read_map(reader, proof, "graph innermost complete");
    if (!read_flag(reader, read_field(reader, proof, "complete")))
        read_fail(reader, READ_MALFORMED, proof, "the proof is not complete");
    certificate->graph_proof =
        read_graph_proof(reader, read_field(reader, proof, "graph"), program);
    if (!reader->failure)
        fail_unless_accepted(
            reader, check_graph(arena, program, certificate->graph_proof,
                                reader->diags, certificate->graph));
    if (optional_field(proof, "innermost"))
        check_innermost_item(reader, optional_field(proof, "innermost"),
                             certificate);
}

static void check_document(struct reader *reader, struct arena *scratch,
                           const struct item *root,
                           struct certificate *certificate)
{
    read_choice(reader, read_field(reader, root, "format"),
                (const char *[]){CERTIFICATE_FORMAT, NULL});
    read_map(reader, root, "format entries verdict program bounds proof");

    const struct item *verdict = read_field(reader, root, "verdict");

    certificate->polynomial = read_choice(reader, verdict, VERDICT_NAMES);
    certificate->program =
        read_program(reader, scratch, read_field(reader, root, "program"));
    if (reader->failure)
        return;
    read_entries(reader, read_field(reader, root, "entries"), certificate);
    check_proof(reader, read_field(reader, root, "proof"), certificate);
    check_claims(reader, read_field(reader, root, "bounds"), certificate);
    if (certificate->polynomial != all_entries_bounded(certificate))
        read_fail(reader, READ_WRONG, verdict,
                  "the verdict does not follow: %s entry has a bound",
                  certificate->polynomial ? "not every" : "every");
}

static enum validity refuse_size(struct diags *diags)
{
    diag_error(diags, "limit", NOWHERE,
               "the certificate is past the limit of %d MiB",
               LIMIT_CERTIFICATE_BYTES >> 20);
    return CERTIFICATE_UNREADABLE;
}

enum validity verify_certificate(struct arena *arena, const char *path,
                                 const char *bytes, size_t length,
                                 struct sources *sources, struct diags *diags,
                                 struct certificate *certificate)
{
    if (length > LIMIT_CERTIFICATE_BYTES)
        return refuse_size(diags);

    struct reader reader = {arena, diags, READ_FINE};
    struct arena *scratch = arena_new();
    struct certificate found = {0};
    size_t mark = length >= 3 && memcmp(bytes, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
    const struct source *source =
        sources_add(sources, path, bytes + mark, length - mark);

    check_document(&reader, scratch, read_document(&reader, scratch, source),
                   &found);
    arena_free(scratch);
    if (reader.failure)
        return reader.failure == READ_WRONG ? CERTIFICATE_WRONG
                                            : CERTIFICATE_UNREADABLE;
    *certificate = found;
    return CERTIFICATE_VALID;
}

enum validity verify_certificate_file(struct arena *arena, const char *path,
                                      struct sources *sources,
                                      struct diags *diags,
                                      struct certificate *certificate)
{
    size_t length;
    const char *bytes =
        read_file(arena, path, LIMIT_CERTIFICATE_BYTES, &length);

    if (!bytes && errno == EFBIG)
        return refuse_size(diags);
    if (!bytes) {
        diag_error(diags, "unreadable", NOWHERE,
                   "cannot read the certificate: %s", strerror(errno));
        return CERTIFICATE_UNREADABLE;
    }
    return verify_certificate(arena, path, bytes, length, sources, diags,
                              certificate);
}
