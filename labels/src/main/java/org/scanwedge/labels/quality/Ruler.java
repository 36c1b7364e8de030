package org.scanwedge.labels.quality;

import java.util.List;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.labels.survey.Glyph;
import org.scanwedge.labels.survey.Sighting;

/**
 * Measures one sighting. The beam's speed changes along a scan, so X is always that of the character at hand: its width
 * over its nominal width in X.
 */
public final class Ruler {
    /** How far the three bars of a Code 128 character may be from nominal, in modules (ISO/IEC 15417, 4.5). */
    private static final double BAR_TOLERANCE = 1.75;

    private static final int STOP_BAR_MODULES = 2;

    private final Sighting sighting;
    private final Alphabet alphabet;

    /** The characters without specks, which alone have the elements of their patterns. */
    private final List<Glyph> intact;

    private final double ratio;

    /** The ink spread as a share of a character. Code 39 has a bar more than spaces, so its characters grow by this. */
    private final double growth;

    public Ruler(Sighting sighting) {
        this.sighting = sighting;
        alphabet = sighting.format().alphabet();
        intact = sighting.glyphs().stream().filter(this::isIntact).toList();
        ratio = hasTwoWidths(sighting.symbology()) ? measureRatio() : 2;
        growth = (alphabet.elements() & 1) == 0 ? 0 : measureGrowth();
    }

    static boolean hasTwoWidths(Symbology symbology) {
        return symbology != Symbology.CODE128;
    }

    private boolean isIntact(Glyph glyph) {
        return glyph.elements() == alphabet.elements();
    }

    /** The wide-to-narrow ratio N. */
    double ratio() {
        return ratio;
    }

    /** Bars and spaces are averaged apart and then together, so that ink spread cancels. */
    private double measureRatio() {
        double measured = (meanShare(1, 0) + meanShare(1, 1)) / (meanShare(0, 0) + meanShare(0, 1));
        return measured > 1 && Double.isFinite(measured)
                ? measured
                : 1 + (sighting.format().alphabet().modules() - alphabet.elements()) / alphabet.steps(0);
    }

    private double measureGrowth() {
        return intact.isEmpty() ? 0 : (meanShare(0, 0) - meanShare(0, 1)) / 2;
    }

    /** The mean width of the narrow (0) or wide (1) bars (0) or spaces (1), as a share of their character. */
    private double meanShare(int excess, int colour) {
        double sum = 0;
        int count = 0;
        for (Glyph glyph : intact) {
            for (int element = colour; element < alphabet.elements(); element += 2) {
                if (alphabet.excess(glyph.value(), element) == excess) {
                    sum += element(glyph, element) / width(glyph);
                    count++;
                }
            }
        }
        return sum / count;
    }

    /** How much wider than nominal the bars are, and the spaces narrower, in X. */
    double inkSpread() {
        double[] errors = new double[2];
        for (Glyph glyph : intact) {
            for (int element = 0; element < alphabet.elements(); element++) {
                errors[element & 1] += element(glyph, element) / module(glyph) - nominal(glyph, element);
            }
        }
        int bars = (alphabet.elements() + 1) / 2;
        int spaces = alphabet.elements() / 2;
        return intact.isEmpty() ? 0 : (errors[0] / bars - errors[1] / spaces) / (2 * intact.size());
    }

    /** The space outside a guard, in X. */
    public double quietZone(End guard) {
        return sighting.sweep().width(sighting.zone(guard)) / module(sighting.glyphAt(guard));
    }

    /** The widest gap between two characters, in X. */
    double widestGap() {
        List<Glyph> glyphs = sighting.glyphs();
        double widest = 0;
        for (int i = 1; i < glyphs.size(); i++) {
            double gap = distance(glyphs.get(i - 1).end(), glyphs.get(i).begin());
            widest = Math.max(widest, 2 * gap / (module(glyphs.get(i - 1)) + module(glyphs.get(i))));
        }
        return widest;
    }

    /** The share, from 0 to 1, of the reference algorithm's margin that a character leaves unused. */
    double decodability(int index) {
        Glyph glyph = sighting.glyphs().get(index);
        if (!isIntact(glyph)) {
            return 0;
        }
        double margin = switch (sighting.symbology()) {
            case CODE128 -> code128(glyph, sighting.has(End.STOP) && glyph.equals(sighting.glyphAt(End.STOP)));
            case CODE39 -> twoWidths(glyph, 1.0 / 8);
            default -> twoWidths(glyph, 7.0 / 64);
        };
        return margin > 0 ? Math.min(margin, 1) : 0;
    }

    /** ISO/IEC 15417, 4.6.2. Stop has seven elements, and is measured from both ends. */
    private double code128(Glyph glyph, boolean stop) {
        int elements = alphabet.elements();
        double[] widths = new double[elements];
        double[] modules = new double[elements];
        for (int element = 0; element < elements; element++) {
            widths[element] = element(glyph, element);
            modules[element] = nominal(glyph, element);
        }
        double forwards = edgeToEdge(widths, modules);
        if (!stop) {
            return forwards;
        }
        for (int element = 0; element < elements; element++) {
            widths[element] = element(glyph, elements - element);
            modules[element] = element == 0 ? STOP_BAR_MODULES : nominal(glyph, elements - element);
        }
        return Math.min(forwards, edgeToEdge(widths, modules));
    }

    private double edgeToEdge(double[] widths, double[] modules) {
        double width = 0;
        for (double element : widths) {
            width += element;
        }
        double module = width / sighting.format().alphabet().modules();
        double margin = 1;
        for (int e = 0; e < 4; e++) {
            double error = (widths[e] + widths[e + 1]) / module - (modules[e] + modules[e + 1]);
            margin = Math.min(margin, 1 - 2 * Math.abs(error));
        }
        double barError = (widths[0] + widths[2] + widths[4]) / module - (modules[0] + modules[2] + modules[4]);
        return Math.min(margin, 1 - Math.abs(barError) / BAR_TOLERANCE);
    }

    /** {@code share} is the part of a character's width from which an element is wide (clause 4.5 of each standard). */
    private double twoWidths(Glyph glyph, double share) {
        double threshold = share * width(glyph);
        double margin = 1;
        for (int element = 0; element < alphabet.elements(); element++) {
            double room = nominal(glyph, element) * module(glyph) - threshold;
            boolean wide = alphabet.excess(glyph.value(), element) > 0;
            double clear = element(glyph, element) - threshold;
            margin = Math.min(margin, (wide ? clear : -clear) / Math.abs(room));
        }
        return margin;
    }

    private double nominal(Glyph glyph, int element) {
        return 1 + alphabet.excess(glyph.value(), element) * (ratio - 1);
    }

    private double module(Glyph glyph) {
        return width(glyph) * (1 - growth) / (alphabet.elements() + alphabet.steps(0) * (ratio - 1));
    }

    private double element(Glyph glyph, int element) {
        return sighting.sweep().width(sighting.isReversed() ? glyph.begin() - 1 - element : glyph.begin() + element);
    }

    private double width(Glyph glyph) {
        return Math.max(distance(glyph.begin(), glyph.end()), 1);
    }

    private double distance(int edge, int other) {
        return (double) Math.abs(sighting.sweep().edge(edge) - sighting.sweep().edge(other));
    }
}
