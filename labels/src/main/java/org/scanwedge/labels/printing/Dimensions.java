package org.scanwedge.labels.printing;

import static org.scanwedge.labels.drawing.Drawing.MM_PER_INCH;
import static org.scanwedge.labels.drawing.Drawing.plain;

import org.scanwedge.simulator.encoding.QuietZones;

/**
 * The sizes of a label, in whole pixels, so that no printer has to round a bar (ISO/IEC 15417, H.3).
 *
 * @param module the X dimension
 * @param reduction what every bar loses, and every space gains
 * @param quietBefore the quiet zone on the left
 */
public record Dimensions(
        int dpi,
        int module,
        int height,
        int reduction,
        int quietBefore,
        int quietAfter,
        Bearer bearer,
        boolean readable) {
    /** A pixel is a micrometre: for drawings that are not tied to a printer. */
    public static final int FINEST_DPI = 25_400;

    /** Bars above and below a symbol, which spoil a scan that leaves it early. */
    public enum Bearer {
        NONE,
        BARS,
        /** Also closed at both ends, beyond the quiet zones. */
        FRAME
    }

    /** The nearest dimensions to sizes in millimetres and quiet zones in modules. Refuses sizes that cannot be printed. */
    public static Dimensions of(
            int dpi,
            double moduleMm,
            double heightMm,
            double reductionMm,
            QuietZones quietZones,
            Bearer bearer,
            boolean readable) {
        requireRange("--dpi", dpi, 72, FINEST_DPI);
        requireRange("--x-dimension", moduleMm, 0.05, 10);
        requireRange("--height", heightMm, 1, 500);
        requireRange("--bar-reduction", reductionMm, 0, moduleMm);
        requireRange("--quiet-zone", quietZones.before(), 0, 100);
        requireRange("--quiet-zone", quietZones.after(), 0, 100);
        int module = pixels("--x-dimension", moduleMm, dpi);
        int reduction = reductionMm == 0 ? 0 : pixels("--bar-reduction", reductionMm, dpi);
        if (reduction >= module) {
            throw new IllegalArgumentException("--bar-reduction leaves nothing of a narrow bar");
        }
        int height = pixels("--height", heightMm, dpi);
        int before = (int) Math.ceil(quietZones.before() * module);
        int after = (int) Math.ceil(quietZones.after() * module);
        return new Dimensions(dpi, module, height, reduction, before, after, bearer, readable);
    }

    private static int pixels(String option, double mm, int dpi) {
        int pixels = (int) Math.round(mm * dpi / MM_PER_INCH);
        if (pixels == 0) {
            throw new IllegalArgumentException(option + " is under half a pixel; at " + dpi + " dpi a pixel is "
                    + plain(MM_PER_INCH / dpi, 3) + " mm");
        }
        return pixels;
    }

    private static void requireRange(String option, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(option + " must be from " + plain(least, 6) + " to " + plain(most, 6));
        }
    }

    double millimetres(int pixels) {
        return pixels * MM_PER_INCH / dpi;
    }
}
