#include "certificate/write.h"

#include "certificate/claims.h"
#include "certificate/graph.h"
#include "certificate/innermost.h"
#include "certificate/program.h"

static void write_proof(struct emitter *emitter,
                        const struct certificate *certificate)
{
    emit_map(emitter, BLOCK);
    emit_key(emitter, "graph");
    write_graph_proof(emitter, certificate->program, certificate->graph_proof);
    if (certificate->innermost_proof) {
        emit_key(emitter, "innermost");
        write_innermost(emitter, certificate->program,
                        certificate->innermost_proof);
    }

    /* Last and required, so that no cut leaves a certificate. */
    emit_key(emitter, "complete");
    emit_flag(emitter, true);
    emit_map_end(emitter);
}

void write_certificate(struct text *out, const struct certificate *certificate,
                       id_vec functions)
{
    struct arena *scratch = arena_new();
    struct emitter *emitter = emitter_start(out);
    const struct program *program = certificate->program;

    emit_map(emitter, BLOCK);
    emit_text_field(emitter, "format", CERTIFICATE_FORMAT);
    emit_key(emitter, "entries");
    emit_list(emitter, FLOW);
    for (size_t i = 0; i < certificate->entries.count; i++)
        emit_text(emitter, symbol_name(program, certificate->entries.at[i]));
    emit_list_end(emitter);
    emit_text_field(emitter, "verdict",
                    VERDICT_NAMES[all_entries_bounded(certificate)]);
    emit_key(emitter, "program");
    write_program(emitter, scratch, program);
    emit_key(emitter, "bounds");
    write_claims(emitter, scratch, certificate, functions);
    emit_key(emitter, "proof");
    write_proof(emitter, certificate);
    emit_map_end(emitter);
    emitter_finish(emitter);
    arena_free(scratch);
}
