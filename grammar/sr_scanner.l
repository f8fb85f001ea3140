/* The tokens of `.sr`. The text is valid UTF-8 with no NUL and no CR. */
%option reentrant 8bit never-interactive nodefault warn full ecs
%option noyywrap noinput nounput
%option prefix="sr_scanner_" outfile="lex.yy.c"
%option extra-type="struct scan *"

%{
#include "grammar/sr_parser.h"
#include "grammar/parse.h"
#include "grammar/scanner_prologue.h"

#define PARSER(name) sr_##name
#define FAILED SR_SR_error
%}

SPACE   [ \t\n\f\v]|\xc2\xa0
LETTER  [A-Za-z0-9_']|\xc2[\xa1-\xbf]|[\xc3-\xf4][\x80-\xbf]+

%%

{SPACE}+        ;
#.*             ;

"("             OPENS(SR_OPEN);
"["             OPENS(SR_OPEN_SQUARE);
"{"             OPENS(SR_OPEN_CURLY);
")"             CLOSES(SR_CLOSE);
"]"             CLOSES(SR_CLOSE_SQUARE);
"}"             CLOSES(SR_CLOSE_CURLY);
","             return SR_COMMA;
";"             return SR_SEMICOLON;
":"             return SR_COLON;
"|"             return SR_BAR;
"="             return SR_EQUALS;
"^"             return SR_CARET;
"->"            return SR_ARROW;
"_"             return SR_WILDCARD;
"case"          return SR_CASE;
"let"           return SR_LET;

"data"          NAMED(SR_DATA);
"include"       NAMED(SR_INCLUDE);
"in"            NAMED(SR_IN);
"const"         NAMED(SR_CONST);
"proj"          NAMED(SR_PROJ);
"cond"          NAMED(SR_COND);
"comp"          NAMED(SR_COMP);
"rec"           NAMED(SR_REC);
[0-9]+          NAMED(SR_NUMBER);
{LETTER}+       NAMED(SR_NAME);

\"[^"\n]*\"     QUOTED(SR_STRING);
\"[^"\n]*       scan_unclosed(yyextra, "string"); return FAILED;
.               scan_stray(yyextra); return FAILED;
<<EOF>>         scan_end(yyextra); return SR_END;

%%

/* The later lines of a definition are indented, or start with a bracket. */
static bool starts_item(const char *line)
{
    return !strchr(" \t\n#()[]{}|,;=", *line) && strncmp(line, "in ", 3) != 0 &&
           strncmp(line, "let ", 4) != 0 && strncmp(line, "case ", 5) != 0;
}

#include "grammar/scanner_epilogue.h"

struct syntax_list parse_sr(struct syntax *tree, const struct source *source)
{
    return parse_source(tree, source);
}
