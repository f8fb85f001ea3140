/* cc certify.c $(pkg-config --cflags --libs ramify) && ./a.out FILE */
#include <ramify.h>
#include <stdio.h>

int main(int count, char **words)
{
    ramify_program *program = ramify_read_file(count > 1 ? words[1] : "-");
    ramify_result *result = ramify_certify(program, NULL);
    ramify_status status = ramify_result_status(result);

    fputs(ramify_result_messages(result), stderr);
    for (size_t f = 0; f < ramify_function_count(result); f++) {
        const char *steps = ramify_function_steps(result, f, RAMIFY_GRAPH);

        printf("%s: %s\n", ramify_function_name(result, f),
               steps ? steps : "?");
    }
    ramify_result_free(result);
    ramify_program_free(program);
    return (int)status;
}
