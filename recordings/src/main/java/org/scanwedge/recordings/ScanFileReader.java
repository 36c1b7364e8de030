package org.scanwedge.recordings;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.scanwedge.engine.Decoder;
import org.scanwedge.hal.recording.ScanParser;
import org.scanwedge.hal.recording.ScanParser.Fault;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.recordings.text.SkippedLines;

/** Reads a .scan file. An oversized scan is skipped with a warning; any other fault ends the file, unless it is a log. */
final class ScanFileReader {
    /** The most that a FileInputStream reads without a trip to malloc. */
    private static final int CHUNK_BYTES = 8192;

    private final String name;
    private final Consumer<String> warnings;
    private final ScanParser parser;
    private final BooleanSupplier log;
    private final SkippedLines skipped = new SkippedLines();

    /** {@code log} tells whether the text is all that a board printed, with its greetings and garbled lines. */
    ScanFileReader(String name, ScanConsumer consumer, Consumer<String> warnings, BooleanSupplier log) {
        this.log = log;
        this.name = name;
        this.warnings = warnings;
        this.parser = new ScanParser(consumer, this::onFault);
    }

    void read(InputStream in) throws IOException {
        byte[] chunk = new byte[CHUNK_BYTES + ScanParser.SLACK];
        try {
            for (int size = in.read(chunk, 0, CHUNK_BYTES); size >= 0; size = in.read(chunk, 0, CHUNK_BYTES)) {
                parser.push(chunk, 0, size);
            }
            parser.finish();
        } catch (Refusal e) {
            throw new IOException(e.getMessage(), e);
        }
        skipped.report(name, warnings);
        if (!parser.sawScan() && parser.sawHeader()) {
            throw new IOException(name + ":1: text, but no line of counts");
        }
    }

    private void onFault(Fault fault) {
        String problem = name + ":" + parser.line() + ": " + describe(fault);
        if (fault == Fault.TOO_MANY_COUNTS) {
            warnings.accept(problem);
        } else if (log.getAsBoolean()) {
            skipped.add(parser.line());
        } else {
            throw new Refusal(problem);
        }
    }

    private String describe(Fault fault) {
        return switch (fault) {
            case NOT_A_COUNT -> "'" + parser.culprit() + "' is not a count, a whole number from 0 to 2147483647";
            case NOT_A_TIME -> "'" + parser.culprit() + "' is not a time in milliseconds, such as @120";
            case NOT_TEXT -> "binary data in no known format; if it is a dump of a board's bytes, add --protocol";
            case SPLIT_CELL -> "a quoted cell such as \"1,024\"; save without thousands separators or decimal commas";
            case TOO_MANY_COUNTS -> "skipped a scan of more than " + Decoder.MAX_COUNTS + " counts";
            case LINE_TOO_LONG -> "the line is longer than " + (ScanParser.MAX_LINE_BYTES >> 20) + " MiB";
        };
    }

    /** Carries a fault out through the parser. */
    private static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal(String problem) {
            super(problem);
        }
    }
}
