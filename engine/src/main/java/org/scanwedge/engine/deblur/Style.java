package org.scanwedge.engine.deblur;

import java.util.ArrayList;
import java.util.List;
import org.scanwedge.engine.catalogue.Formats;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.LayoutFormat;

/** A format as it may be printed, near enough for a first search, through each of a few spots. */
final class Style {
    private static final Spot[] SPOTS = {Spot.of(0.55), Spot.of(0.85), Spot.of(1.15)};

    /** Wide less narrow, for ratios from 2 to 3, and the gaps between characters. */
    private static final float[] STEPS = {1.2f, 1.8f};

    private static final float[] GAPS = {1, 1.7f, 2.4f, 3.1f};
    private static final float[] ONE = {1};

    final LayoutFormat format;

    /** The templates that follow the refit. */
    final Templates exact;

    /** By gap and by spot. */
    private final Templates[][] rough;

    private final float leastWidth;
    private final float mostWidth;
    private final float barsPerModule;
    private final float choicesPerModule;

    private Style(Templates exact, float step, Work work) {
        this.exact = exact;
        format = exact.format;
        Layout layout = format.layout();
        rough = new Templates[layout.isGapped() ? GAPS.length : 1][SPOTS.length];
        for (int gap = 0; gap < rough.length; gap++) {
            Print print = new Print(step, GAPS[gap]);
            for (int spot = 0; spot < SPOTS.length; spot++) {
                rough[gap][spot] = new Templates(format, print, SPOTS[spot], print, false, work);
            }
        }
        int least = Math.max(layout.leastCharacters(), layout.isFixed() ? 0 : Beam.LEAST_CHARACTERS);
        int most = Math.min(layout.mostCharacters(), Beam.MOST_CHARACTERS);
        leastWidth = rough[0][0].width(least);
        mostWidth = rough[0][0].width(most);
        choicesPerModule = (float) (most * Math.log(format.alphabet().values())) / mostWidth;
        barsPerModule = (layout.elements(most) + 1) / 2f / mostWidth;
    }

    static Style[] all(Refit refit, Work work) {
        List<Style> styles = new ArrayList<>();
        for (LayoutFormat format : Formats.LAID_OUT) {
            boolean twoWidths = format.alphabet().hasTwoWidths();
            Print widest = twoWidths ? Refit.WIDEST : new Print(1, Refit.WIDEST.gap);
            Templates exact = new Templates(
                    format, refit.print, refit.spot, widest, format.layout().hasGuardCharacters(), work);
            for (float step : twoWidths ? STEPS : ONE) {
                styles.add(new Style(exact, step, work));
            }
        }
        return styles.toArray(new Style[0]);
    }

    static int spots() {
        return SPOTS.length;
    }

    /** The likeliest spot, by the share of the bars that still make a trough of their own. */
    static int spotFor(float share) {
        return share > 0.85f ? 0 : share > 0.45f ? 1 : 2;
    }

    int gaps() {
        return rough.length;
    }

    Templates templates(int gap, int spot) {
        return rough[gap][spot];
    }

    /** The widths of the shortest and the longest symbol that is sought, in X. */
    float leastWidth() {
        return leastWidth;
    }

    float mostWidth() {
        return mostWidth;
    }

    /** The natural logarithm of the number of symbols that there are of a width, for each X of it. */
    float choicesPerModule() {
        return choicesPerModule;
    }

    float barsPerModule() {
        return barsPerModule;
    }

    /** The least quiet zone, in X. Blur hides narrow bars, so it asks for more than edges do, most if the length is open. */
    float quietZone() {
        Layout layout = format.layout();
        return (float) layout.quietZone() + (layout.isFixed() ? 0.5f : 2);
    }
}
