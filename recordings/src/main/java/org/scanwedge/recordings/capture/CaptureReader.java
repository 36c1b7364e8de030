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
        List<Integer> namedBars = channelsNamed(given.bars());
        List<Integer> namedSense = channelsNamed(noSense ? null : given.sense());
        if (namedBars.size() == 1 && namedBars.equals(namedSense)) {
            throw file.refuse("--channel and --sense name the same signal");
        }
        learnLevels();
        List<ChannelProfile> profiles = survey();

        List<ChannelProfile> candidates = among(Wiring.bestOfEach(profiles), namedBars).stream()
                .filter(signal -> !namedSense.equals(List.of(signal.channel())))
                .toList();
        Optional<ChannelProfile> found = Wiring.bars(candidates, doubt -> warnings.accept(file.name() + ": " + doubt))
                .or(() -> candidates.stream()
                        .filter(signal -> !namedBars.isEmpty())
                        .findFirst());
        if (found.isEmpty()) {
            return capture.flaw().or(() -> Optional.of(whyNoBars(candidates)));
        }
        ChannelProfile bars = found.get();
        Optional<ChannelProfile> sense = Wiring.likeliestSense(among(profiles, namedSense), bars)
                .filter(signal -> !noSense && (!namedSense.isEmpty() || ScanSense.scansParted(signal, bars) > 0));
        cutScans(bars, sense.orElse(null), given.darkGround(), consumer);
        return capture.flaw().or(() -> flawOf(bars));
    }

    /** With no channel named, all will do. */
    private static List<ChannelProfile> among(List<ChannelProfile> profiles, List<Integer> named) {
        return profiles.stream()
                .filter(profile -> named.isEmpty() || named.contains(profile.channel()))
                .toList();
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

    private List<Integer> channelsNamed(@Nullable String name) throws IOException {
        return name == null ? List.of() : Wiring.named(name, capture.channels(), file);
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
        play((channel, time, level) -> levels[channel].add(level));
    }

    private List<ChannelProfile> survey() throws IOException {
        Trial trial = new Trial();
        List<String> names = Wiring.distinct(capture.channels());
        List<ChannelProfile> profiles = new ArrayList<>();
        EdgeFinder[][] finders = new EdgeFinder[levels.length][];
        for (int channel = 0; channel < finders.length; channel++) {
            List<EdgeFinder> ofChannel = new ArrayList<>();
            for (EdgeFinder.Method method : levels[channel].methods()) {
                ChannelProfile profile = new ChannelProfile(channel, names.get(channel), method, start, trial);
                profiles.add(profile);
                ofChannel.add(method.start(profile));
            }
            finders[channel] = ofChannel.toArray(EdgeFinder[]::new);
        }
        play((channel, time, level) -> {
            for (EdgeFinder finder : finders[channel]) {
                finder.level(time, level);
            }
        });
        Stream.of(finders).flatMap(Stream::of).forEach(EdgeFinder::finish);
        profiles.forEach(profile -> profile.finish(end));
        return profiles;
    }

    private void cutScans(
            ChannelProfile bars, @Nullable ChannelProfile sense, boolean darkGround, ScanConsumer consumer)
            throws IOException {
        EdgeMerger merger = new EdgeMerger(
                new ScanCutter(consumer, sense == null),
                bars.countUnit(),
                bars.isGroundHigh() == darkGround,
                start,
                capture.isTimed());
        EdgeFinder barEdges = bars.method().start(merger::barEdge);
        EdgeFinder senseEdges =
                sense == null ? (time, level) -> {} : sense.method().start((time, rising) -> merger.senseEdge(time));
        play((channel, time, level) -> {
            if (channel == bars.channel()) {
                barEdges.level(time, level);
            } else if (sense != null && channel == sense.channel()) {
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
                    start = time < start ? time : start;
                    if (!Double.isNaN(level)) {
                        sink.level(channel, time, level);
                    }
                },
                share -> progress.accept((done + share) / PASSES));
    }
}
