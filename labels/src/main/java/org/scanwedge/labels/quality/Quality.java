package org.scanwedge.labels.quality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.labels.survey.Sighting;

/**
 * The print quality of a label.
 *
 * @param scans how many scans were measured
 * @param decodability the mean, over the scans, of the least decodability of a character
 * @param measures the other measures, each the median over the scans
 * @param pixels those in an X; NaN in counts
 */
public record Quality(int scans, double decodability, List<Measure> measures, double pixels) {
    /** What every report of quality must say. */
    public static final String CAVEAT = "Grades are from widths alone; this is not a calibrated verification.";

    /** Measures the scans that crossed all of a symbol; there must be some. */
    public static Quality of(Codewords symbol, List<Sighting> crossings) {
        List<Ruler> rulers =
                crossings.stream().map(one -> new Ruler(one, symbol)).toList();
        double decodability =
                rulers.stream().mapToDouble(Ruler::decodability).average().orElseThrow();
        return measured(symbol, crossings, rulers, decodability);
    }

    /**
     * Measures a symbol that may be stacked by its rows, and grades it by the worst. There is no grade unless the rows that
     * were seen hold all of it.
     */
    public static Optional<Quality> ofRows(Codewords symbol, List<Sighting> parts) {
        if (needsMargin(symbol, End.START)) {
            return Optional.empty();
        }
        List<Sighting> rows = new ArrayList<>();
        List<Ruler> rulers = new ArrayList<>();
        List<DoubleSummaryStatistics> byCharacter = Stream.generate(DoubleSummaryStatistics::new)
                .limit(symbol.length())
                .toList();
        for (Sighting part : parts) {
            int first =
                    Collections.indexOfSubList(symbol.values(), part.symbol().values());
            if (first >= 0) {
                Ruler ruler = new Ruler(part, part.symbol());
                double decodability = ruler.decodability();
                byCharacter.subList(first, first + part.symbol().length()).forEach(scans -> scans.accept(decodability));
                rows.add(part);
                rulers.add(ruler);
            }
        }
        double worst = byCharacter.stream()
                .mapToDouble(DoubleSummaryStatistics::getAverage)
                .min()
                .orElse(0);
        return byCharacter.stream().allMatch(scans -> scans.getCount() > 0)
                ? Optional.of(measured(symbol, rows, rulers, worst))
                : Optional.empty();
    }

    private static boolean needsMargin(Codewords symbol, End end) {
        return symbol.format().nominalQuietZone(symbol.symbol(), end) > 0;
    }

    private static Quality measured(
            Codewords symbol, List<Sighting> crossings, List<Ruler> rulers, double decodability) {
        Format format = symbol.format();
        List<Measure> measures = new ArrayList<>();
        for (End end : End.values()) {
            if (!needsMargin(symbol, end)) {
                continue;
            }
            Measure.Kind kind = end == End.START ? Measure.Kind.START_QUIET_ZONE : Measure.Kind.STOP_QUIET_ZONE;
            double least = format.nominalQuietZone(symbol.symbol(), end);
            boolean open =
                    2 * rulers.stream().filter(ruler -> ruler.endsInZone(end)).count() > crossings.size();
            measures.add(new Measure(
                    kind, median(rulers, ruler -> ruler.quietZone(end)), least, Double.POSITIVE_INFINITY, open));
        }
        double ratio = median(rulers, Ruler::ratio);
        if (format.hasTwoWidths()) {
            // A ratio is printed at 2.0 to 3.0, and may measure a little outside that (ISO/IEC 16388, 4.6.2).
            measures.add(new Measure(Measure.Kind.RATIO, ratio, 1.8, 3.4, false));
        }
        if (format.isGapped()) {
            measures.add(new Measure(Measure.Kind.GAP, median(rulers, Ruler::widestGap), 0, 5.3, false));
        }
        double tolerance = Math.max(format.printTolerance(ratio).orElse(Double.NaN), 0);
        measures.add(
                new Measure(Measure.Kind.INK_SPREAD, median(rulers, Ruler::inkSpread), -tolerance, tolerance, false));
        Measure.contrast(crossings).ifPresent(measures::add);
        int scans = (int) crossings.stream().map(Sighting::scan).distinct().count();
        return new Quality(scans, Measure.round(decodability, 2), measures, median(crossings, Sighting::pixels));
    }

    /** The median of one measure of some things. */
    public static <T> double median(List<T> things, ToDoubleFunction<T> measure) {
        double[] sorted = things.stream().mapToDouble(measure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    public Grade grade() {
        return Grade.of(decodability);
    }

    public Optional<Measure> measure(Measure.Kind kind) {
        return measures.stream().filter(measure -> measure.kind() == kind).findFirst();
    }
}
