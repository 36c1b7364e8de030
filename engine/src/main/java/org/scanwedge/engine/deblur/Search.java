package org.scanwedge.engine.deblur;

import org.scanwedge.engine.settings.Configuration;

/**
 * Finds the symbol in a span. Every style, length and direction that could fill the span is a trial. All trials walk one
 * character, the best of them a few more, and the best of those to the end; what then fits is refined.
 */
final class Search {
    private static final int MOST_TRIALS = 768;
    private static final int A_FEW = 3;

    /**
     * How hard a search tries.
     *
     * @param moduleStep the factor between the modules that are tried
     * @param perspective by what factor X at the start may differ from its mean
     * @param afterOne the trials that are kept after one character
     * @param afterAFew those kept after a few
     * @param finalists those that may be refined
     * @param paths the width of the beam beyond the first character
     * @param hopeless the misfit at which a trial is given up
     */
    private record Effort(
            float moduleStep,
            float perspective,
            int afterOne,
            int afterAFew,
            int finalists,
            int paths,
            float hopeless) {}

    private static final Effort QUICK = new Effort(1.07f, 1, 12, 4, 2, 2, 0.3f);
    private static final Effort THOROUGH = new Effort(1.05f, 1.11f, 32, 8, 3, 3, 0.5f);

    private static final Beam.Freedom LOOSE = new Beam.Freedom(0.04f, 4, 0.5f, 0.35f, 0.15f);

    /** The least and the most troughs that a bar makes, as blur merges them and noise splits them. */
    private static final float LEAST_TROUGHS = 0.28f;

    private static final float MOST_TROUGHS = 1.15f;

    /** A span begins about so many X before its first bar, and a walk must end within so many of its last. */
    private static final float OUTSET = 0.5f;

    private static final float END_TOLERANCE = 3;

    /** The independent values that a trough stands for, by which a fit is weighed against the choice that it had. */
    private static final float VALUES_PER_TROUGH = 4;

    /** Before the refit, a misfit that no other spot would better by much. */
    private static final float GOOD_MISFIT = 0.05f;

    /** A reading as sure as this ends the search, if it fits closely or has a check. */
    private static final float CONVINCING = 10;

    /** A style with fewer choices for each X than this, as MSI has, would take every place in a heat, whatever the symbol is. */
    private static final float SPARSE = 0.2f;

    private static final float FAILED = -Float.MAX_VALUE;

    private static final class Trial {
        int style;
        int gap;
        int spot;
        float width;
        float module;
        float score;
        float misfit;
    }

    private final Work work;
    private final Beam beam;
    private final Refiner refiner;
    private final Style[] styles;
    private final Trial[] trials = new Trial[MOST_TRIALS];
    private final BlurredReading candidate = new BlurredReading();
    private final Span span;
    private final Profile profile;
    private Effort effort = QUICK;
    private int count;

    /** A bit for each style that is sought, for each whose layout is fixed, and for each that is sparse. */
    private long sought;

    private long fixed;
    private long sparse;

    /** The style and width of the last convincing reading, which is tried first, as labels stay in view. */
    private final Trial favourite = new Trial();

    /** Makes a search of whatever the span and its profile then hold. */
    Search(Span span, Profile profile, Work work) {
        this.span = span;
        this.profile = profile;
        this.work = work;
        beam = new Beam(profile, LOOSE, work);
        Refit refit = new Refit(work);
        refiner = new Refiner(refit, work);
        styles = Style.all(refit, work);
        for (int i = 0; i < trials.length; i++) {
            trials[i] = new Trial();
        }
    }

    void configure(Configuration configuration) {
        sought = 0;
        for (int style = 0; style < styles.length; style++) {
            sought |= styles[style].format.isSought(configuration) ? 1L << style : 0;
            fixed |= styles[style].format.layout().isFixed() ? 1L << style : 0;
            sparse |= styles[style].choicesPerModule() < SPARSE ? 1L << style : 0;
        }
        reset();
    }

    void reset() {
        favourite.width = 0;
    }

    /**
     * Searches quickly, and then thoroughly if that gave a doubtful reading, which may hide a better one.
     *
     * @param again whether an earlier search of the same scene failed, so that a quick one is of no use
     * @return whether it has filled the reading
     */
    boolean search(BlurredReading best, boolean again) {
        best.significance = FAILED;
        effort = QUICK;
        if (tryFavourite(best) || (!again && tryAll(best))) {
            return true;
        }
        effort = THOROUGH;
        return ((again || best.isPlausible()) && tryAll(best)) || best.significance > FAILED;
    }

    /** Fixed layouts go first, as each makes only two trials. Sparse styles have heats of their own. */
    private boolean tryAll(BlurredReading best) {
        return tryStyles(sought & fixed, best)
                || tryStyles(sought & ~fixed & ~sparse, best)
                || tryStyles(sought & ~fixed & sparse, best);
    }

    private boolean tryFavourite(BlurredReading best) {
        count = 0;
        if (favourite.width > 0) {
            add(favourite.style, favourite.gap, favourite.width);
        }
        return tryProposed(false, best);
    }

    private boolean tryStyles(long set, BlurredReading best) {
        count = 0;
        for (long left = set; left != 0; left &= left - 1) {
            propose(Long.numberOfTrailingZeros(left));
        }
        return tryProposed((set & fixed) == 0, best);
    }

    /**
     * Improves on the best reading.
     *
     * @param heats whether there are too many trials to walk them all to the end
     * @return whether the best reading is convincing
     */
    private boolean tryProposed(boolean heats, BlurredReading best) {
        if (heats) {
            race(1, 1, effort.afterOne);
            for (int i = 0; i < count && work.isAmple(); i++) {
                adjust(trials[i]);
            }
            race(A_FEW, effort.paths, effort.afterAFew);
        }
        race(Beam.MOST_CHARACTERS, effort.paths, effort.finalists);
        for (int rank = 0; rank < count && work.isLeft(); rank++) {
            Trial trial = trials[rank];
            if (refine(trial) && candidate.significance > best.significance) {
                candidate.inverse = span.polarity < 0;
                best.copyFrom(candidate);
                if (isConvincing(best)) {
                    favourite.style = trial.style;
                    favourite.gap = trial.gap;
                    favourite.width = trial.width;
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isConvincing(BlurredReading reading) {
        return reading.valid
                && reading.isPlausible()
                && reading.confidence >= CONVINCING
                && (reading.isClose() || (reading.symbol.format().checkOdds() > 1 && !reading.corrected));
    }

    /** Proposes the widths that a style's symbols can have, from the mean of its shortest. */
    private void propose(int index) {
        Style style = styles[index];
        float most = Math.min(style.mostWidth() * effort.perspective, Refit.MOST_MODULES);
        float width = style.leastWidth();
        while (width / effort.moduleStep >= style.leastWidth() / effort.perspective) {
            width /= effort.moduleStep;
        }
        for (; width <= most; width *= effort.moduleStep) {
            add(index, 0, width);
        }
    }

    /** Adds a trial in each direction, if a symbol that is so many X wide could make the span. */
    private void add(int style, int gap, float width) {
        float module = span.length() / (width + 2 * OUTSET);
        float troughs = span.troughs / (width * styles[style].barsPerModule());
        if (module < 1
                || span.quiet < styles[style].quietZone() * module
                || troughs < LEAST_TROUGHS
                || troughs > MOST_TROUGHS) {
            return;
        }
        for (int direction = -1; direction <= 1 && count < MOST_TRIALS; direction += 2) {
            Trial trial = trials[count++];
            trial.style = style;
            trial.gap = gap;
            trial.spot = Style.spotFor(troughs);
            trial.width = width;
            trial.module = direction * module;
        }
    }

    /** Walks every trial so far, and keeps the best, in order. */
    private void race(int characters, int paths, int keep) {
        int kept = 0;
        for (int i = 0; i < count && work.isAmple(); i++) {
            Trial trial = trials[i];
            walk(trial, characters, paths);
            if (trial.score > (kept < keep ? FAILED : trials[keep - 1].score)) {
                kept = Math.min(kept + 1, keep);
                int rank = kept - 1;
                trials[i] = trials[rank];
                for (; rank > 0 && trials[rank - 1].score < trial.score; rank--) {
                    trials[rank] = trials[rank - 1];
                }
                trials[rank] = trial;
            }
        }
        count = kept;
    }

    /** Scores a trial by the log-odds that the whole span would have, if it went on to fit as well as it began. */
    private void walk(Trial trial, int characters, int paths) {
        float module = trial.module;
        float start = (module > 0 ? span.from : span.to) + OUTSET * module;
        float stop = (module > 0 ? span.to : span.from) - OUTSET * module;
        Templates templates = styles[trial.style].templates(trial.gap, trial.spot);
        beam.begin(paths, effort.hopeless);
        boolean ended = beam.walk(templates, start, stop, module, characters);
        boolean astray = ended
                ? Math.abs((beam.end(templates) - stop) / module) > END_TOLERANCE
                : beam.isHopeless() || characters == Beam.MOST_CHARACTERS;
        float choices = trial.width * styles[trial.style].choicesPerModule();
        trial.misfit = beam.misfit();
        trial.score = astray
                ? FAILED
                : -VALUES_PER_TROUGH / 2 * span.troughs * (float) Math.log(trial.misfit)
                        - (ended ? beam.choices() : choices);
    }

    private boolean refine(Trial trial) {
        if (trial.misfit > GOOD_MISFIT) {
            chooseSpot(trial, Beam.MOST_CHARACTERS, effort.paths);
        }
        if (trial.misfit > effort.hopeless) {
            return false;
        }
        walk(trial, Beam.MOST_CHARACTERS, trial.misfit > GOOD_MISFIT ? 6 : 2);
        Style style = styles[trial.style];
        return trial.score > FAILED
                && refiner.refine(beam, style.templates(trial.gap, trial.spot), style.exact, profile, candidate);
    }

    /** Chooses the spot by the first character, and the gap by the second. */
    private void adjust(Trial trial) {
        chooseSpot(trial, 1, 1);
        int gaps = styles[trial.style].gaps();
        int best = 0;
        float most = FAILED;
        for (trial.gap = 0; gaps > 1 && trial.gap < gaps; trial.gap++) {
            walk(trial, 2, 1);
            if (trial.score > most) {
                best = trial.gap;
                most = trial.score;
            }
        }
        trial.gap = best;
    }

    /** Tries the other spots on a trial that has just walked so far. */
    private void chooseSpot(Trial trial, int characters, int paths) {
        int guessed = trial.spot;
        int best = guessed;
        float least = trial.misfit;
        for (trial.spot = 0; trial.spot < Style.spots(); trial.spot++) {
            if (trial.spot != guessed) {
                walk(trial, characters, paths);
                if (trial.score > FAILED && trial.misfit < least) {
                    best = trial.spot;
                    least = trial.misfit;
                }
            }
        }
        trial.spot = best;
        trial.misfit = least;
    }
}
