package org.scanwedge.recordings.capture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.hal.scans.ScanCutter;
import org.scanwedge.recordings.capture.Capture.LevelSink;

/**
 * Makes scans of a capture, as the capture board does of live signals. To keep nothing in memory it plays the capture
 * three times: to learn each channel's levels, to find the bar signal and scan sense, and to cut the scans.
 */
public final class CaptureReader {
    private static final int PASSES = 3;

    /** In a usual element, of 1.5X to 2X. With fewer, rounding to samples can change its width by half an X. */
    private static final int FEWEST_SAMPLES = 4;

    private final CaptureFile file;
    private final Capture capture;
    private final DoubleConsumer progress;
    private final Levels[] levels;
    private int passes;
    private double start = Double.POSITIVE_INFINITY;
    private double end;

    /** {@code progress} is told the share that is done. */
    public CaptureReader(CaptureFile file, Capture capture, DoubleConsumer progress) {
        this.file = file;
        this.capture = capture;
        this.progress = progress;
        levels = Stream.generate(Levels::new).limit(capture.channels().size()).toArray(Levels[]::new);
    }

    /** {@return what in the capture would explain it if nothing is read} */
    public Optional<Flaw> read(Channels given, ScanConsumer consumer, Consumer<String> warnings) throws IOException {
        boolean noSense = Wiring.NONE.equalsIgnoreCase(given.sense());
        int namedBars = indexOf(given.bars());
        int namedSense = noSense ? -1 : indexOf(given.sense());
        if (namedBars >= 0 && namedBars == namedSense) {
            throw file.refuse("--channel and --sense name the same signal");
        }
        learnLevels();
        List<ChannelProfile> signals = survey();

        List<ChannelProfile> candidates = new ArrayList<>(signals);
        if (namedSense >= 0) {
            candidates.remove(namedSense);
        }
        Optional<ChannelProfile> bars = namedBars >= 0
                ? Optional.of(signals.get(namedBars))
                : Wiring.bars(candidates, doubt -> warnings.accept(file.name() + ": " + doubt));
        if (bars.isEmpty()) {
            return capture.flaw().or(() -> Optional.of(whyNoBars(candidates)));
        }
        int sense = noSense || namedSense >= 0
                ? namedSense
                : Wiring.sense(signals, bars.get()).map(signals::indexOf).orElse(-1);
        cutScans(bars.get(), signals.indexOf(bars.get()), sense, given.darkGround(), consumer);
        return capture.flaw().or(() -> flawOf(bars.get()));
    }

    private Optional<Flaw> flawOf(ChannelProfile bars) {
        if (bars.edges() == 0) {
            return Optional.of(whyNoBars(List.of(bars)));
        }
        if (bars.label().isEmpty() && bars.usualWidth() < FEWEST_SAMPLES * capture.samplePeriod()) {
            return Optional.of(new Flaw(
                    "the sample rate is too low: a bar or space lasts about "
                            + Math.round(bars.usualWidth() / capture.samplePeriod())
                            + " samples",
                    "record faster, with 4 or more in the narrowest"));
        }
        return Optional.empty();
    }

    private int indexOf(@Nullable String name) throws IOException {
        return name == null ? -1 : Wiring.named(name, capture.channels(), file);
    }

    private static Flaw whyNoBars(List<ChannelProfile> signals) {
        List<String> changing = signals.stream()
                .filter(signal -> signal.edges() > 0)
                .map(ChannelProfile::name)
                .toList();
        return changing.isEmpty()
                ? new Flaw("no bar signal: the level never changes")
                : new Flaw(
                        "no bar signal: the edges in " + Wiring.quote(changing) + " do not look like a label's",
                        "--channel NAME reads one all the same");
    }

    private void learnLevels() throws IOException {
        play((channel, time, level) -> {
            start = Math.min(start, time);
            levels[channel].add(level);
        });
    }

    private List<ChannelProfile> survey() throws IOException {
        Trial trial = new Trial();
        List<ChannelProfile> signals = capture.channels().stream()
                .map(name -> new ChannelProfile(name, start, trial))
                .toList();
        EdgeFinder[] finders = new EdgeFinder[levels.length];
        for (int channel = 0; channel < finders.length; channel++) {
            finders[channel] = levels[channel].edgeFinder(signals.get(channel));
        }
        play((channel, time, level) -> finders[channel].level(time, level));
        for (int channel = 0; channel < finders.length; channel++) {
            finders[channel].finish();
            signals.get(channel).finish(end);
        }
        return signals;
    }

    /** {@code sense} is negative if there is none. */
    private void cutScans(ChannelProfile signal, int bars, int sense, boolean darkGround, ScanConsumer consumer)
            throws IOException {
        EdgeMerger merger = new EdgeMerger(
                new ScanCutter(consumer, sense < 0),
                signal.countUnit(),
                signal.isGroundHigh() == darkGround,
                start,
                capture.isTimed());
        EdgeFinder barEdges = levels[bars].edgeFinder(merger::barEdge);
        EdgeFinder senseEdges =
                sense < 0 ? (time, level) -> {} : levels[sense].edgeFinder((time, rising) -> merger.senseEdge(time));
        play((channel, time, level) -> {
            if (channel == bars) {
                barEdges.level(time, level);
            } else if (channel == sense) {
                senseEdges.level(time, level);
            }
        });
        barEdges.finish();
        senseEdges.finish();
        merger.finish(end);
    }

    /** A level that is not a number is a gap in the capture, over which the last one holds. */
    private void play(LevelSink sink) throws IOException {
        int done = passes++;
        end = capture.play(
                (channel, time, level) -> {
                    if (Double.isFinite(level)) {
                        sink.level(channel, time, level);
                    }
                },
                share -> progress.accept((done + share) / PASSES));
    }
}
