/* The commands of `ramify`. Each has a file of its own, and a row in main.c. */
#ifndef RAMIFY_CLI_COMMANDS_H
#define RAMIFY_CLI_COMMANDS_H

#include "cli/options.h"

extern const struct command command_certify;
extern const struct command command_verify;
extern const struct command command_run;
extern const struct command command_compile;
extern const struct command command_unfold;
extern const struct command command_plot;

#endif
