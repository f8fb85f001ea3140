/* What the actions of every scanner use. */
#ifndef RAMIFY_GRAMMAR_SCANNER_PROLOGUE_H
#define RAMIFY_GRAMMAR_SCANNER_PROLOGUE_H

#include "syntax/scan.h"

#define YY_DECL                                                                \
    static int next_token(union syntax_value *value, void *yyscanner)
#define YY_USER_ACTION scan_token(yyextra, yytext, (size_t)yyleng);

/* Scanning from memory, flex can fail only to allocate. */
#define YY_FATAL_ERROR(message) ((void)yy_fatal_error, out_of_memory())

#define NAMED(token) return value->id = scan_name(yyextra, 0), token
#define QUOTED(token) return value->id = scan_name(yyextra, 1), token
#define OPENS(token) return scan_open(yyextra), token
#define CLOSES(token) return scan_close(yyextra), token

#endif
