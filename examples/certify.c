/* cc certify.c $(pkg-config --cflags --libs ramify) && ./a.out FILE */
#include <ramify.h>
#include <stdio.h>

int main(int count, char **words)
{
    ramify_program *program = ramify_read_file(count > 1 ? words[1] : "-");
    ramify_result *result = ramify_certify(program, NULL);
    ramify_status status = ramify_result_status(result);

    fputs(ramify_result_messages(result), stderr);
    for (size_t f = 0; f < ramify_function_count(result); f++)
        for (ramify_model m = RAMIFY_GRAPH; m <= RAMIFY_INNERMOST; m++)
            if (ramify_function_steps(result, f, m))
                printf("%s: %s steps (%s)\n", ramify_function_name(result, f),
                       ramify_function_steps(result, f, m),
                       m == RAMIFY_GRAPH ? "graph" : "innermost");
    ramify_result_free(result);
    ramify_program_free(program);
    return (int)status;
}
