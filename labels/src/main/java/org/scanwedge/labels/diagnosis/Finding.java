package org.scanwedge.labels.diagnosis;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Symbology;
import org.scanwedge.labels.quality.Measure;
import org.scanwedge.labels.quality.Quality;
import org.scanwedge.labels.survey.Area;
import org.scanwedge.labels.survey.Sighting;
import org.scanwedge.simulator.encoding.Gs1Field;

/**
 * What became of one label.
 *
 * @param addOn whether it is the add-on beside a symbol of that symbology
 * @param data its data; if that is not {@code certain}, what is legible of it
 * @param fields those of its data, if that is certain and is GS1 data
 * @param position where it lies, if in a still picture
 * @param problems why it is no message of its own
 * @param blur how far out of focus it is, if some line showed it only by its grey levels
 * @param rows some of its scans, to be drawn; none if other findings have taken the room
 */
public record Finding(
        Status status,
        Symbology symbology,
        boolean addOn,
        String data,
        boolean certain,
        List<Gs1Field> fields,
        @Nullable Position position,
        Scans scans,
        @Nullable Blur blur,
        List<Problem> problems,
        @Nullable Quality quality,
        List<Row> rows) {

    /** What the decoder did with a label. */
    public enum Status {
        READ("read"),
        HELD("held"),
        PROGRAMMING("programming"),
        NOT_READ("not-read");

        private final String key;

        Status(String key) {
            this.key = key;
        }

        public String key() {
            return key;
        }
    }

    /** The middle of a label, in pixels from the top left of a picture, which is counted from 1 in its file. */
    public record Position(long page, long x, long y) {
        static Position of(long page, Area area) {
            return new Position(
                    page,
                    Math.round(area.centre().x()),
                    Math.round(area.centre().y()));
        }

        public String inWords() {
            return "at pixel " + x + ", " + y + (page > 1 ? " of page " + page : "");
        }
    }

    /**
     * The scans that showed a label.
     *
     * @param seen how many showed any part of it
     * @param forward how many of them spelled it alone, going from start to stop
     * @param backward the same, from stop to start
     */
    public record Scans(long first, long last, long seen, long forward, long backward) {
        public long whole() {
            return forward + backward;
        }

        Scans plus(Scans other) {
            return new Scans(
                    Math.min(first, other.first),
                    Math.max(last, other.last),
                    seen + other.seen,
                    forward + other.forward,
                    backward + other.backward);
        }
    }

    /**
     * What the lines that were read by their grey levels say of the optics, as means.
     *
     * @param spot the standard deviation of the spot, in X
     * @param pixels the samples in an X
     */
    public record Blur(
            long scans,
            double spot,
            double pixels,
            @Nullable Measure contrast) {
        static @Nullable Blur of(List<Sighting> sightings) {
            List<Sighting> lines =
                    sightings.stream().filter(one -> one.outline().isBlurred()).toList();
            return lines.isEmpty()
                    ? null
                    : new Blur(
                            lines.size(),
                            lines.stream()
                                    .collect(Collectors.averagingDouble(
                                            one -> one.outline().blur())),
                            lines.stream().collect(Collectors.averagingDouble(Sighting::pixels)),
                            Measure.contrast(lines).orElse(null));
        }
    }

    /** Whether the decoder took it as it was meant: it was sent, held for the next part, or obeyed. */
    public boolean reads() {
        return status == Status.PROGRAMMING
                ? problems.stream().allMatch(problem -> problem.remedy().isEmpty())
                : status != Status.NOT_READ;
    }

    Finding with(Scans newScans, @Nullable Quality newQuality, List<Row> newRows) {
        return new Finding(
                status,
                symbology,
                addOn,
                data,
                certain,
                fields,
                position,
                newScans,
                blur,
                problems,
                newQuality,
                newRows);
    }
}
