package org.scanwedge.engine.deblur;

import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;

/** Takes a symbol that was found roughly, and fits the model to the characters and the characters to the model in turn. */
final class Refiner {
    private static final int MOST_ROUNDS = 3;
    private static final int MOST_STEPS = 4;
    private static final int PATHS = 8;

    /** The refit has taken out what changes along the symbol, so little is left for a path to follow. */
    private static final Beam.Freedom TIGHT = new Beam.Freedom(0.3f, 20, 3, 0, 0.3f);

    /** A symbol that leaves more than this unexplained after a refit is not on its way to a fit. */
    private static final float HOPELESS = 0.22f;

    /** The model was fitted to the winner and not to its rival, so the odds look better than they are. */
    private static final float CAUTION = 0.75f;

    /** Without a check, nothing exposes a rival that the search does not know, such as a longer symbol that is cut. */
    private static final float UNCHECKED = 0.28f;

    /** The check may choose against at most these log-odds. Beyond them, the symbol is misprinted or is something else. */
    private static final float MOST_CORRECTED = 5;

    /** A character that fits worse than this, beside the mean, is damaged or is not there, and sets the noise for all. */
    private static final float WORST_BY_CHANCE = 2;

    /** A line blurred by 1X has about so many independent values in an X. The refit uses up some. */
    private static final float VALUES_AT_UNIT_BLUR = 0.6f;

    private static final int VALUES_FITTED = 12;

    private final Beam beam;
    private final Refit refit;
    private final Work work;
    private final Symbol fitted = new Symbol();
    private final Symbol other = new Symbol();

    Refiner(Refit refit, Work work) {
        beam = new Beam(refit.straightened, TIGHT, work);
        this.refit = refit;
        this.work = work;
    }

    /**
     * Starts from a beam's best path, which must have reached the end.
     *
     * @param rough what that beam walked with
     * @param exact templates of the same format that follow the refit's print and spot
     * @return whether it has filled the reading
     */
    boolean refine(Beam found, Templates rough, Templates exact, Profile profile, BlurredReading reading) {
        found.spell(0, rough, fitted);
        if (!refit.begin(fitted, rough, found, profile)) {
            return false;
        }
        for (int round = 0; round < MOST_ROUNDS && work.isLeft(); round++) {
            if (!settle(exact, profile) || !walkAgain(exact)) {
                return false;
            }
            beam.spell(0, exact, other);
            if (other.sameAs(fitted)) {
                describe(exact, reading);
                return true;
            }
            fitted.copyFrom(other);
        }
        return false;
    }

    private boolean settle(Templates exact, Profile profile) {
        for (int step = 0; step < MOST_STEPS; step++) {
            if (!refit.improve(fitted, exact.quietZone, profile)) {
                return false;
            }
            if (refit.isSettled()) {
                break;
            }
        }
        return true;
    }

    private boolean walkAgain(Templates exact) {
        refit.spot.tabulate();
        exact.erase();
        beam.begin(PATHS, HOPELESS);
        return beam.walk(exact, 0, refit.width() * Refit.CELLS, Refit.CELLS, Beam.MOST_CHARACTERS)
                && beam.misfit() < HOPELESS;
    }

    private void describe(Templates exact, BlurredReading reading) {
        reading.blur = refit.spot.blur();
        // A check rules out the paths that fail it. Without one, a path with data at an end is a rival like any other.
        boolean checked = exact.format.checkOdds() > 1;
        boolean allRivals = exact.anyEnds && !checked;
        int first = nextValid(0, exact, reading.symbol);
        reading.valid = first == 0
                || (!allRivals && first < beam.paths() && odds(beam.cost(first) - beam.cost(0), 0) <= MOST_CORRECTED);
        if (!reading.valid) {
            first = 0;
            reading.symbol.copyFrom(fitted);
        }
        reading.corrected = first > 0;
        float cost = Math.max(beam.cost(first), Float.MIN_NORMAL);
        int second = allRivals ? 1 : nextValid(first + 1, exact, other);
        float lead = beam.leadOverDropped(first);
        lead = second < beam.paths() ? Math.min(lead, beam.cost(second) - cost) : lead;
        reading.confidence = odds(lead, first) * (checked ? 1 : UNCHECKED);
        float deviation = (float) Math.sqrt(beam.variation() / beam.samples());
        refit.measureGuards(
                exact.format.layout(),
                exact.quietZone,
                deviation,
                reading.guardErrors(End.START),
                reading.guardErrors(End.STOP));
        reading.misfit = cost / beam.variation();
        reading.start = refit.position(End.START);
        reading.stop = refit.position(End.STOP);
        reading.module = Math.abs(reading.stop - reading.start) / refit.width();
        float values = beam.samples() * valuesPerSample() - VALUES_FITTED;
        reading.significance = (float) (-values / 2 * Math.log(reading.misfit)
                - beam.choices()
                + (reading.valid ? Math.log(exact.format.checkOdds()) : 0));
    }

    /** The natural log-odds that a difference in cost stands for, in the noise that a path leaves. */
    private float odds(float difference, int rank) {
        float noise = Math.max(beam.cost(rank) / beam.samples(), beam.worstError(rank) / WORST_BY_CHANCE);
        return CAUTION * valuesPerSample() * difference / (2 * Math.max(noise, Float.MIN_NORMAL));
    }

    private float valuesPerSample() {
        return Math.min(VALUES_AT_UNIT_BLUR / refit.spot.blur(), 1);
    }

    /** Spells the first valid path from a rank on. Returns its rank, or the number of paths. */
    private int nextValid(int from, Templates exact, Symbol spelled) {
        for (int rank = from; rank < beam.paths(); rank++) {
            beam.spell(rank, exact, spelled);
            if (exact.format.isValid(spelled)) {
                return rank;
            }
        }
        return beam.paths();
    }
}
