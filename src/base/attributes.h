/* Compiler attributes, spelt once. */
#ifndef RAMIFY_BASE_ATTRIBUTES_H
#define RAMIFY_BASE_ATTRIBUTES_H

#define MUST_USE __attribute__((warn_unused_result))
#define PRINTF_LIKE(format_index, first_argument)                              \
    __attribute__((format(printf, format_index, first_argument)))

#endif
