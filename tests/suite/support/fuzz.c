/* The reader's target for libFuzzer; tests/README.md has the command. */
#include "plain_parser.h"

#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const Byte *data, size_t size);

int LLVMFuzzerTestOneInput(const Byte *data, size_t size) {
    bool accepted;
    const char *fault = disagreement(data, size, &accepted);
    if (!fault) return 0;
    fprintf(stderr, "the reader: %s\n", fault);
    abort();
}
