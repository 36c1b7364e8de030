package org.scanwedge.recordings.capture;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Works out which of a capture's signals are the bars and scan sense. */
final class Wiring {
    /** As the name of scan sense, says that there is none. */
    static final String NONE = "none";

    /** Noise falls into runs like a symbol's for less than this share of its edges. */
    private static final double LEAST_BAR_SHARE = 0.25;

    /** Of several tries on noise, the luckiest still stays below this. */
    private static final double PLAIN_BAR_SHARE = 0.8;

    private Wiring() {}

    /** Numbers the channels that share a name, as in "Volt-1" and "Volt-2". */
    static List<String> distinct(List<String> titles) {
        return IntStream.range(0, titles.size())
                .mapToObj(channel -> Collections.frequency(titles, titles.get(channel)) > 1
                        ? titles.get(channel) + "-" + (channel + 1)
                        : titles.get(channel))
                .toList();
    }

    /**
     * Finds the channels that a user's word means, in any letter case: the one of that name; or else all that are so named
     * but for a unit, a bit's index or a number; or else the one in that place.
     */
    static List<Integer> named(String name, List<String> titles, CaptureFile file) throws IOException {
        List<String> names = distinct(titles);
        List<IntFunction<String>> spellings = List.of(
                names::get,
                channel -> titles.get(channel).replaceFirst("[(\\[].*", ""),
                channel -> String.valueOf(channel + 1));
        for (IntFunction<String> spelling : spellings) {
            List<Integer> found = IntStream.range(0, names.size())
                    .filter(channel -> spelling.apply(channel).replace(" ", "").equalsIgnoreCase(name.replace(" ", "")))
                    .boxed()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        throw file.refuse("no channel is named '" + name + "'; there are " + quote(names));
    }

    /**
     * Picks one profile for each channel. A slope that is ringing in one signal is a narrow, blurred bar in another, so only
     * a trial tells which method suits.
     */
    static List<ChannelProfile> bestOfEach(List<ChannelProfile> profiles) {
        Comparator<ChannelProfile> merit = Comparator.comparingInt(ChannelProfile::symbolsRead)
                .thenComparing(profile -> !profile.label().isEmpty())
                .thenComparing(profile -> profile.barShare() >= PLAIN_BAR_SHARE);
        return List.copyOf(profiles.stream()
                .collect(toMap(ChannelProfile::channel, profile -> profile, BinaryOperator.maxBy(merit), TreeMap::new))
                .values());
    }

    static String quote(List<String> names) {
        return names.stream().map(name -> "'" + name + "'").collect(joining(", "));
    }

    /** Prefers a signal in which a label was read. {@code doubts} hears of another that would do as well. */
    static Optional<ChannelProfile> bars(List<ChannelProfile> signals, Consumer<String> doubts) {
        boolean anyRead = signals.stream().anyMatch(signal -> !signal.label().isEmpty());
        List<ChannelProfile> likely = signals.stream()
                .filter(signal -> anyRead ? !signal.label().isEmpty() : signal.barShare() >= LEAST_BAR_SHARE)
                .sorted(Comparator.comparingDouble(ChannelProfile::barShare).reversed())
                .toList();
        // Two channels with the same label are one signal, recorded twice.
        long different =
                anyRead ? likely.stream().map(ChannelProfile::label).distinct().count() : likely.size();
        if (different > 1) {
            doubts.accept("bars in each of "
                    + quote(likely.stream().map(ChannelProfile::name).toList())
                    + "; the first is read, unless --channel names another");
        }
        return likely.stream().findFirst();
    }

    /** Of signals that do equally well, or equally badly, the first is taken. */
    static Optional<ChannelProfile> likeliestSense(List<ChannelProfile> signals, ChannelProfile bars) {
        return signals.stream()
                .filter(signal -> signal.channel() != bars.channel())
                .max(Comparator.comparingInt(signal -> ScanSense.scansParted(signal, bars)));
    }
}
