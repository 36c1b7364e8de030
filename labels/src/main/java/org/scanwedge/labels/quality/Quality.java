package org.scanwedge.labels.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.labels.survey.Sighting;

/**
 * The print quality of a label, from its widths alone.
 *
 * @param scans how many scans were measured
 * @param whole whether they crossed the whole symbol, or only parts
 * @param decodability the mean, over the scans, of the least decodability of a character
 * @param measures the other measures, each the median over the scans
 */
public record Quality(int scans, boolean whole, double decodability, List<Measure> measures) {
    /** What every report of quality must say. */
    public static final String CAVEAT = "Grades are from widths alone; this is not a calibrated verification.";

    /** The least decodability for grades 1 to 4 (ISO/IEC 15416). */
    private static final double[] GRADES = {0.25, 0.37, 0.50, 0.62};

    private static final double QUIET_ZONE = 10;

    /** Measures the given sightings of one label; there must be some. */
    public static Quality of(List<Sighting> sightings, boolean whole) {
        Symbology symbology = sightings.get(0).symbology();
        List<Ruler> rulers = sightings.stream().map(Ruler::new).toList();
        double sum = 0;
        for (int i = 0; i < sightings.size(); i++) {
            double least = 1;
            for (int glyph = 0; glyph < sightings.get(i).glyphs().size(); glyph++) {
                least = Math.min(least, rulers.get(i).decodability(glyph));
            }
            sum += least;
        }
        List<Measure> measures = new ArrayList<>();
        addQuietZone(sightings, End.START, Measure.Kind.START_QUIET_ZONE, measures);
        addQuietZone(sightings, End.STOP, Measure.Kind.STOP_QUIET_ZONE, measures);
        double ratio = median(rulers, Ruler::ratio);
        if (Ruler.hasTwoWidths(symbology)) {
            // A ratio is printed at 2.0 to 3.0, and may measure a little outside that (ISO/IEC 16388, 4.6.2).
            measures.add(new Measure(Measure.Kind.RATIO, ratio, 1.8, 3.4, false));
        }
        if (sightings.get(0).format().layout().isGapped()) {
            measures.add(new Measure(Measure.Kind.GAP, median(rulers, Ruler::widestGap), 0, 5.3, false));
        }
        double tolerance = Math.max(printTolerance(symbology, ratio), 0);
        double spread = median(rulers, Ruler::inkSpread);
        measures.add(new Measure(Measure.Kind.INK_SPREAD, spread, -tolerance, tolerance, false));
        int scans = (int) sightings.stream().map(Sighting::scan).distinct().count();
        return new Quality(scans, whole, Measure.round(sum / sightings.size(), 2), measures);
    }

    private static void addQuietZone(List<Sighting> all, End guard, Measure.Kind kind, List<Measure> measures) {
        List<Sighting> seen = all.stream().filter(one -> one.has(guard)).toList();
        if (!seen.isEmpty()) {
            double width = median(seen, one -> new Ruler(one).quietZone(guard));
            boolean open =
                    2 * seen.stream().filter(one -> one.endsInZone(guard)).count() > seen.size();
            measures.add(new Measure(kind, width, QUIET_ZONE, Double.POSITIVE_INFINITY, open));
        }
    }

    /** How far an element may be from nominal, in X: GOST R 51003, 4.4.2; ISO/IEC 16388, D.3.2; GOST R 51001, 4.4.2. */
    private static double printTolerance(Symbology symbology, double ratio) {
        return switch (symbology) {
            case CODE128 -> 0.4;
            case CODE39 -> 4.0 / 27 * (ratio - 2.0 / 3);
            default -> (18 * ratio - 21) / 80;
        };
    }

    /** The median of one measure of some things. */
    public static <T> double median(List<T> things, ToDoubleFunction<T> measure) {
        double[] sorted = things.stream().mapToDouble(measure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** The grade of the decodability, from 0 to 4. */
    public int grade() {
        int grade = 0;
        while (grade < GRADES.length && decodability >= GRADES[grade]) {
            grade++;
        }
        return grade;
    }

    /** The grade as ANSI names it. */
    public char letter() {
        return "FDCBA".charAt(grade());
    }
}
