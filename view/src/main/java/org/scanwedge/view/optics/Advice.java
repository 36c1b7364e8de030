package org.scanwedge.view.optics;

/** The one thing that a person who sets up the scanner should do next. */
public enum Advice {
    NO_SOURCE("The source is not connected; the log below says why."),
    NO_SCANS("No scans are coming, so show the scanner a label."),
    PULL("The scanner waits for its trigger, so pull it."),
    TOO_DARK("There is almost no contrast, so add light or aim at a label."),
    AIM_BEAM("No label is in the beam, so aim across all the bars of one."),
    AIM("No label is in view, so aim at one, and turn the lens if all is blurred."),
    ILLEGIBLE("There are bars that cannot be made out, so turn the lens or move closer."),
    CLOSER("Move closer, until a module has 2 pixels or more."),
    SLOWER("The narrow bars pass too quickly for the timer, so move closer."),
    FOCUS("Turn the lens or change the distance, until the blur is under 0.6X."),
    GLARE("The light is clipped, so shorten the exposure or tilt the label against glare."),
    FAINT("The contrast is low, so add light or lengthen the exposure."),
    UNREAD("Few scans read the label alone, so aim straight across all its bars."),
    UNSENT("A label is in view and is not sent; the list of reads says why."),
    GOOD("The label reads well.");

    // The decoder reads all labels at 2 pixels and 0.7X, and most at 1.5 and 0.9X. These leave a margin.
    private static final double FEWEST_PIXELS = 1.9;
    private static final double MOST_BLUR = 0.6;
    private static final double FEWEST_COUNTS = 5;
    private static final double MOST_CLIPPED = 0.25;
    private static final double LEAST_CONTRAST = 0.2;
    private static final double NO_CONTRAST = 0.03;

    private final String sentence;

    Advice(String sentence) {
        this.sentence = sentence;
    }

    public String sentence() {
        return sentence;
    }

    /** A comparison with a figure that is not known is false. */
    public static Advice on(Figures figures) {
        Optics optics = figures.optics();
        boolean timed = Double.isNaN(optics.contrast());
        if (!figures.inView()) {
            return timed ? AIM_BEAM : withoutLabel(optics);
        } else if (optics.module() < (timed ? FEWEST_COUNTS : FEWEST_PIXELS)) {
            return timed ? SLOWER : CLOSER;
        } else if (optics.white() > MOST_CLIPPED) {
            return GLARE;
        } else if (optics.blur() > MOST_BLUR) {
            return FOCUS;
        } else if (optics.contrast() < LEAST_CONTRAST) {
            return FAINT;
        } else if (Double.isNaN(optics.module())) {
            return ILLEGIBLE;
        }
        return figures.readShare() < 0.5 ? UNREAD : GOOD;
    }

    private static Advice withoutLabel(Optics optics) {
        return optics.white() > MOST_CLIPPED ? GLARE : optics.contrast() < NO_CONTRAST ? TOO_DARK : AIM;
    }
}
