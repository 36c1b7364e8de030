package org.scanwedge.recordings.capture;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Works out which of a capture's signals are the bars and scan sense. */
final class Wiring {
    /** As the name of scan sense, says that there is none. */
    static final String NONE = "none";

    /** Noise falls into runs like a symbol's for less than this share of its edges. */
    private static final double LEAST_BAR_SHARE = 0.25;

    private Wiring() {}

    /** Finds a channel by the name that a user gave, in any letter case, with or without its unit. */
    static int named(String name, List<String> channels, CaptureFile file) throws IOException {
        for (int channel = 0; channel < channels.size(); channel++) {
            String title = channels.get(channel);
            if (name.equalsIgnoreCase(title) || name.equalsIgnoreCase(title.replaceFirst("\\s*[(\\[].*", ""))) {
                return channel;
            }
        }
        throw file.refuse("no channel is named '" + name + "'; there are " + quote(channels));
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

    static Optional<ChannelProfile> sense(List<ChannelProfile> signals, ChannelProfile bars) {
        return signals.stream()
                .filter(signal -> !signal.equals(bars) && ScanSense.scansParted(signal, bars) > 0)
                .max(Comparator.comparingInt(signal -> ScanSense.scansParted(signal, bars)));
    }
}
