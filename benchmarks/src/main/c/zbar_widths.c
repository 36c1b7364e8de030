/* Times ZBar's zbar_decode_width with no call overhead from Java.
 *
 *   zbar_widths time FILE     prints nanoseconds per count, with the counts already in memory
 *   zbar_widths replay FILE   decodes while it reads, with a plain strtol, and prints the number of reads
 *   zbar_widths version
 *
 * FILE holds one scan a line, as numbers and spaces only. */
#define _POSIX_C_SOURCE 200809L
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <zbar.h>

#define END_OF_SCAN UINT_MAX
#define MOST_COUNTS 100000000
#define TIMED_SECONDS 0.4

static zbar_decoder_t *decoder;
static long reads;

static inline void feed(unsigned count) {
    if (count == END_OF_SCAN)
        zbar_decoder_new_scan(decoder);
    else
        reads += zbar_decode_width(decoder, count) > ZBAR_PARTIAL;
}

static double seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec + now.tv_nsec / 1e9;
}

int main(int argc, char **argv) {
    if (argc == 2 && strcmp(argv[1], "version") == 0) {
        unsigned major, minor, patch;
        zbar_version(&major, &minor, &patch);
        printf("%u.%u.%u\n", major, minor, patch);
        return 0;
    }
    FILE *in = argc == 3 ? fopen(argv[2], "r") : NULL;
    unsigned *stored = malloc(MOST_COUNTS * sizeof *stored);
    if (!in || !stored) {
        fputs("usage: zbar_widths time FILE | replay FILE | version\n", stderr);
        return 2;
    }
    decoder = zbar_decoder_create();
    /* Symbology 0 stands for all of them. */
    zbar_decoder_set_config(decoder, 0, ZBAR_CFG_ENABLE, 0);
    zbar_decoder_set_config(decoder, ZBAR_CODE128, ZBAR_CFG_ENABLE, 1);
    zbar_decoder_set_config(decoder, ZBAR_CODE39, ZBAR_CFG_ENABLE, 1);
    zbar_decoder_set_config(decoder, ZBAR_I25, ZBAR_CFG_ENABLE, 1);

    int replay = strcmp(argv[1], "replay") == 0;
    size_t length = 0, scans = 0, capacity = 0;
    for (char *line = NULL; getline(&line, &capacity, in) > 0; scans++) {
        for (char *at = line, *end;; at = end) {
            long count = strtol(at, &end, 10);
            unsigned value = end == at ? END_OF_SCAN : (unsigned)count;
            if (replay) {
                feed(value);
            } else if (length < MOST_COUNTS) {
                stored[length++] = value;
            } else {
                fprintf(stderr, "more than %d counts\n", MOST_COUNTS);
                return 2;
            }
            if (end == at)
                break;
        }
    }
    if (replay) {
        printf("%ld\n", reads);
        return 0;
    }
    long rounds = 0;
    double start = seconds();
    for (; seconds() - start < TIMED_SECONDS; rounds++)
        for (size_t i = 0; i < length; i++)
            feed(stored[i]);
    printf("%.2f\n", (seconds() - start) * 1e9 / rounds / (length - scans));
    return 0;
}
