/* Holds the grader's reader to the plain parser: on damaged files, and at the buffer's boundary. */
#include "../../generate/shapes.h"
#include "../../kit/reader.h"
#include "../../kit/tool.h"
#include "plain_parser.h"

#include <errno.h>
#include <string.h>

typedef enum { UTF8, UTF16_LITTLE, UTF16_BIG } Encoding;

static struct {
    Byte *data;
    size_t size;
} file;

static void insert(size_t place, const void *data, size_t size) {
    memmove(file.data + place + size, file.data + place, file.size - place);
    memcpy(file.data + place, data, size);
    file.size += size;
}

static void add(const char *text, size_t times) {
    for (; times > 0; times--) insert(file.size, text, strlen(text));
}

/* Reads each byte as Latin-1. */
static void widen(Encoding encoding) {
    const size_t low = encoding == UTF16_BIG;
    for (size_t k = file.size; k-- > 0;) {
        file.data[2 * k + low] = file.data[k];
        file.data[2 * k + 1 - low] = 0;
    }
    file.size *= 2;
    insert(0, low ? "\xFE\xFF" : "\xFF\xFE", 2);
}

/* Returns whether the reader accepts the file. */
static bool compare(void) {
    bool accepted;
    const char *fault = disagreement(file.data, file.size, &accepted);
    if (!fault) return accepted;
    const char *path = "build/reader-failure.in";
    FILE *saved = open_file(path, "wb");
    fwrite(file.data, 1, file.size, saved);
    close_file(saved, path);
    give_up(path, fault);
}

static void mutate(Random *random) {
    static const char *const pieces[] = {" ",
                                         "\n",
                                         "\r",
                                         "\r\n",
                                         "\t",
                                         "0",
                                         "9",
                                         "+",
                                         "-",
                                         ".",
                                         "x",
                                         "\x1A",
                                         "\xA0",
                                         "\xC2\xA0",
                                         "\xE2\x80\xAF",
                                         "\xE0\x80\xA0",
                                         "\xEF\xBB\xBF",
                                         "title\n",
                                         "\xE2\x80\x8B",
                                         "```",
                                         "\n```\n",
                                         "000000000000000000000000000000",
                                         "18446744073709551616"};
    const size_t place = (size_t)between(random, 0, (long long)file.size);
    const int kind = place == file.size ? 0 : pick(random, 8);
    if (kind <= 4) {
        const char *piece = pieces[pick(random, sizeof pieces / sizeof *pieces)];
        insert(place, piece, strlen(piece));
    } else if (kind == 5) {
        file.data[place] = (Byte)pick(random, 256);
    } else if (kind == 6) {
        memmove(file.data + place, file.data + place + 1, --file.size - place);
    } else {
        file.size = place;
    }
}

static void mutations(void) {
    enum { ROUNDS = 30000 };
    Random random = {1};
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
        const Instance in = generate_small(&random, 3, 6);
        FILE *stream = fmemopen(file.data, grader_block_bytes(), "w");
        if (!stream) give_up("fmemopen", strerror(errno));
        write_instance(stream, &in);
        file.size = (size_t)ftell(stream);
        close_file(stream, "fmemopen");
        free_instance(&in);

        for (int count = 1 + pick(&random, 2); count > 0; count--) mutate(&random);
        if (pick(&random, 4) == 0) {
            widen(pick(&random, 2) ? UTF16_LITTLE : UTF16_BIG);
            if (pick(&random, 4) == 0) mutate(&random);
        }
        accepted += compare();
    }
    if (accepted < ROUNDS / 10 || accepted > ROUNDS - ROUNDS / 10)
        give_up("mutations", "nearly all files got one verdict, which proves little");
}

/* Slides every byte of some awkward queries across the end of the first block. The reader asks for
 * whole blocks only while enough queries are still to come. */
static void boundaries(void) {
    static const char text[] = "+20\xA0 5\r0\t6\r\n999999999999999999\r\n"
                               "1000000000000000000\n12345678 1234567890123456\n"
                               "0000000000000000000000000000000000000000050\r\n";
    for (int encoding = UTF8; encoding <= UTF16_BIG; encoding++) {
        const size_t block = grader_block_bytes() / (encoding == UTF8 ? 1 : 4);
        for (size_t spaces = block - sizeof text - 64; spaces <= block; spaces++) {
            file.size = 0;
            add("Title\r\n6 1 10 2 33010\n0 20 0 6\n", 1);
            add(" ", spaces);
            const size_t start = file.size;
            add(text, 1);
            if (encoding == UTF8) insert(start + strcspn(text, "\xA0"), "\xE2\x80\x8B\xC2", 4);
            add("1\n", 33000);
            add("7\x1A", 1);
            if (encoding != UTF8) widen((Encoding)encoding);
            if (!compare()) give_up("boundaries", "both parsers refuse the file");
        }
    }
}

int main(int argc, char **argv) {
    file.data = allocate(6, grader_block_bytes());
    if (argc == 2 && strcmp(argv[1], "mutations") == 0)
        mutations();
    else if (argc == 2 && strcmp(argv[1], "boundaries") == 0)
        boundaries();
    else
        give_up("reader", "no such test");
    return 0;
}
