/* How every parser reports an error. It uses bison's own static functions, so
 * each grammar includes it once, at its end. */

static int yyreport_syntax_error(const yypcontext_t *context, struct scan *scan)
{
    yysymbol_kind_t kinds[YYNTOKENS];
    const char *labels[YYNTOKENS];
    int count = yypcontext_expected_tokens(context, kinds, YYNTOKENS);

    for (int i = 0; i < count; i++)
        labels[i] = yysymbol_name(kinds[i]);
    scan_unexpected(scan, labels, (size_t)count);
    return 0;
}

/* Bison calls this only when its stack is full. */
static void yyerror(const struct span *span, struct scan *scan,
                    const char *message)
{
    (void)message;
    complain_of_limit(scan->tree->complaints, *span, "the nesting here",
                      LIMIT_NESTING, "levels");
}
