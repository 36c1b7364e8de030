package org.scanwedge.labels.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.scanwedge.engine.edges.Digitiser;

/** Takes the light along a scan from the file itself, since the decoder's own lines are summed, levelled or redrawn. */
@FunctionalInterface
interface Photometer {
    /** In a frame, the light is averaged along the bars over so many pixels on each side. */
    int REACH = 2;

    /** The places in the middle half of an element at which it is measured. */
    int PLACES = 5;

    /** The light at a position in counts, as a share of the file's full scale. */
    double at(Sweep sweep, double position);

    static Photometer ofSamples(double fullScale) {
        return (sweep, position) ->
                sweep.level(Math.max(0, Math.min((int) position / Digitiser.COUNTS_PER_SAMPLE, sweep.samples() - 1)))
                        / fullScale;
    }

    static Photometer of(Pixels frame) {
        return (sweep, position) -> {
            Point place = sweep.course().at(position);
            Point down = sweep.course().step().normal();
            double sum = 0;
            for (int row = -REACH; row <= REACH; row++) {
                sum += frame.at(place.plus(row, down));
            }
            return sum / (2 * REACH + 1) / Pixels.WHITE;
        };
    }

    /**
     * The lightest space less the darkest bar, or 0 if the bars are the lighter. Only the widest third of each counts: blur
     * greys the narrow ones, and a JPEG smears their colour until red bars are dark in red light.
     */
    default double contrast(Sighting seen) {
        long[] edges = seen.outline().edges();
        List<List<Span>> byColour = List.of(new ArrayList<>(), new ArrayList<>());
        int first = seen.outline().startsDark() ? 0 : 1;
        for (int i = 1; i < edges.length; i++) {
            Span element = Span.between(edges[i - 1], edges[i]);
            byColour.get((first + i - 1) % 2).add(element);
        }
        // A quiet zone is a space too, as far as the widest element reaches into it.
        long reach = byColour.stream()
                .flatMap(List::stream)
                .mapToLong(Span::width)
                .max()
                .orElse(0);
        Span span = seen.outline().span();
        Span before = seen.sweep().elementAt(span.from() - 1);
        Span after = seen.sweep().elementAt(span.to());
        byColour.get(seen.outline().isInverse() ? 0 : 1)
                .addAll(List.of(
                        new Span(Math.max(before.from(), span.from() - 2 * reach), span.from()),
                        new Span(span.to(), Math.min(after.to(), span.to() + 2 * reach))));
        return Math.max(
                0,
                widest(seen.sweep(), byColour.get(1)).getMax()
                        - widest(seen.sweep(), byColour.get(0)).getMin());
    }

    private DoubleSummaryStatistics widest(Sweep sweep, List<Span> elements) {
        return elements.stream()
                .sorted(Comparator.comparingLong(Span::width).reversed())
                .limit((elements.size() + 2) / 3)
                .mapToDouble(element -> IntStream.range(0, PLACES)
                                .mapToDouble(i ->
                                        at(sweep, element.from() + element.width() * (0.25 + 0.5 * i / (PLACES - 1))))
                                .sum()
                        / PLACES)
                .summaryStatistics();
    }
}
