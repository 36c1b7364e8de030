package org.scanwedge.simulator.replay;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.output.MessagePrinter;
import org.scanwedge.hal.scans.DecoderFeed;
import org.scanwedge.hal.text.Progress;
import org.scanwedge.recordings.Batch;
import org.scanwedge.recordings.Contents;
import org.scanwedge.recordings.Hints;

/** Decodes recordings to a printer, each from fresh state. A bad file is reported, and the rest are still decoded. */
public final class Replay {
    /** How a replay went. */
    public enum Outcome {
        READ,
        NOTHING_READ,
        BAD_FILE
    }

    /** A diagnosis runs several decoders. A heap that has room for only one must still do for a replay. */
    private static final long HEAP_TO_DIAGNOSE = 56L << 20;

    /** A diagnosis takes ten times as long as decoding, so only the first files that read nothing get one. */
    private static final int MOST_DIAGNOSES = 3;

    private final Settings settings;
    private final MessagePrinter printer;
    private final Consumer<String> problems;
    private final Decoder decoder;
    private final Diagnosis diagnosis;
    private int diagnosesLeft;
    private Tape tape;
    private Progress progress = Progress.onStandardError("", 0);
    private String source = "";
    private long messages;
    private boolean programmed;

    public Replay(
            Settings settings,
            boolean eachScan,
            MessagePrinter printer,
            Consumer<String> problems,
            Diagnosis diagnosis) {
        diagnosesLeft = !eachScan && Runtime.getRuntime().maxMemory() >= HEAP_TO_DIAGNOSE ? MOST_DIAGNOSES : 0;
        this.diagnosis = diagnosis;
        this.settings = settings;
        this.printer = printer;
        this.problems = problems;
        this.decoder = eachScan ? Decoder.eachScan(settings, new Listener()) : new Decoder(settings, new Listener());
        tape = new Tape(new DecoderFeed(decoder));
    }

    /** Decodes the named files, and standard input for {@code -}. */
    public Outcome decode(List<String> files, Hints hints) {
        progress = Progress.onStandardError("Decoding", Batch.size(files));
        Batch batch = new Batch(hints, progress::update);
        boolean allGood = true;
        try {
            for (String file : files) {
                allGood &= decodeFile(file, batch);
            }
        } finally {
            progress.close();
        }
        return !allGood ? Outcome.BAD_FILE : messages > 0 ? Outcome.READ : Outcome.NOTHING_READ;
    }

    private boolean decodeFile(String file, Batch batch) {
        source = file;
        printer.source(file);
        if (!decoder.settings().equals(settings)) {
            decoder.configure(settings);
        }
        long before = messages;
        programmed = false;
        tape = new Tape(new DecoderFeed(decoder));
        if (diagnosesLeft == 0) {
            tape.stop();
        }
        Contents contents;
        try {
            contents = batch.read(file, tape, this::report);
        } catch (IOException | InvalidPathException e) {
            report(String.valueOf(e.getMessage()));
            return false;
        } finally {
            decoder.reset();
        }
        if (messages == before) {
            report(file + ": " + NothingRead.why(contents, programmed, () -> reasonOfDecoder(contents)));
        }
        return true;
    }

    private String reasonOfDecoder(Contents contents) {
        if (diagnosesLeft == 0) {
            return "; 'scanwedge inspect' says why";
        }
        diagnosesLeft--;
        String part = contents.unit() == Contents.Unit.PICTURE ? "first" : "busiest " + tape.scans();
        return (tape.scans() < contents.scans() ? "; in the " + part + ": " : ": ")
                + diagnosis.whyNothing(tape::play, settings);
    }

    private void report(String problem) {
        progress.erase();
        printer.flush();
        problems.accept(problem);
    }

    private final class Listener implements DecodeListener {
        @Override
        public void onMessage(Message message) {
            messages++;
            tape.stop();
            if (printer.isTerminal()) {
                progress.erase();
            }
            printer.send(message);
        }

        @Override
        public void onProgrammed(Settings changed, Set<String> keys) {
            programmed = true;
        }

        @Override
        public void onWarning(CharSequence warning) {
            report(source + ": " + warning);
        }
    }
}
