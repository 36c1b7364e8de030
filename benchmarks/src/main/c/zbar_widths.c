/* Times ZBar with no call overhead from Java.
 *
 *   zbar_widths counts FILE SYMBOLOGY...    prints nanoseconds per count in zbar_decode_width, with all in memory
 *   zbar_widths samples FILE SYMBOLOGY...   the same per sample in zbar_scan_y
 *   zbar_widths replay FILE SYMBOLOGY...    decodes counts while it reads, with a plain strtol, and prints the reads
 *   zbar_widths version
 *
 * FILE holds one scan a line, as numbers and spaces only. Symbologies have scanwedge's names. */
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

static const struct {
    const char *name;
    zbar_symbol_type_t type;
} SYMBOLOGIES[] = {
    {"code128", ZBAR_CODE128}, {"code39", ZBAR_CODE39}, {"itf", ZBAR_I25},
    {"ean13", ZBAR_EAN13},     {"ean8", ZBAR_EAN8},     {"upca", ZBAR_UPCA},
    {"upce", ZBAR_UPCE},       {"codabar", ZBAR_CODABAR}, {"code93", ZBAR_CODE93},
};

static zbar_decoder_t *decoder;
static zbar_scanner_t *scanner;
static long reads;

static inline void feed(unsigned count) {
    if (count == END_OF_SCAN)
        zbar_decoder_new_scan(decoder);
    else
        reads += zbar_decode_width(decoder, count) > ZBAR_PARTIAL;
}

static inline void feed_sample(unsigned sample) {
    if (sample == END_OF_SCAN) {
        /* As zbar.h asks, so that the last edge is decoded. */
        zbar_scanner_flush(scanner);
        zbar_scanner_flush(scanner);
        zbar_scanner_new_scan(scanner);
    } else {
        reads += zbar_scan_y(scanner, sample) > ZBAR_PARTIAL;
    }
}

static int enable(const char *name) {
    for (size_t i = 0; i < sizeof SYMBOLOGIES / sizeof *SYMBOLOGIES; i++)
        if (strcmp(name, SYMBOLOGIES[i].name) == 0)
            return zbar_decoder_set_config(decoder, SYMBOLOGIES[i].type, ZBAR_CFG_ENABLE, 1) == 0;
    return 0;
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
    FILE *in = argc > 3 ? fopen(argv[2], "r") : NULL;
    unsigned *stored = malloc(MOST_COUNTS * sizeof *stored);
    if (!in || !stored) {
        fputs("usage: zbar_widths (counts | samples | replay) FILE SYMBOLOGY... | version\n", stderr);
        return 2;
    }
    decoder = zbar_decoder_create();
    /* Symbology 0 stands for all of them. */
    zbar_decoder_set_config(decoder, 0, ZBAR_CFG_ENABLE, 0);
    for (int i = 3; i < argc; i++) {
        if (!enable(argv[i])) {
            fprintf(stderr, "ZBar cannot read %s\n", argv[i]);
            return 2;
        }
    }
    scanner = zbar_scanner_create(decoder);

    int replay = strcmp(argv[1], "replay") == 0;
    int sampled = strcmp(argv[1], "samples") == 0;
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
        if (sampled)
            for (size_t i = 0; i < length; i++)
                feed_sample(stored[i]);
        else
            for (size_t i = 0; i < length; i++)
                feed(stored[i]);
    printf("%.2f\n", (seconds() - start) * 1e9 / rounds / (length - scans));
    return 0;
}
