package org.scanwedge.engine.symbology.code128;

import org.scanwedge.engine.symbology.Reading;

/** What Code 128's check character (A.1) says about a reading. */
final class CheckCharacter {
    private static final int MODULUS = 103;
    private static final int STOP = 106;

    /** The log-odds that a check adds: a wrong symbol passes it once in 103. */
    private static final float WORTH = 4.6f;

    /** The log-odds against a beam leaving just at the end of a character that is like a guard. */
    private static final float RARITY_OF_CUTS = 4;

    /** A character surer than this is not second-guessed: the label's own check character may be wrong. */
    private static final float DOUBTFUL = 6;

    private CheckCharacter() {}

    /** Verifies the check, taking the runner-up for one doubtful character if that mends it; gives the log-odds. */
    static float settle(Reading reading) {
        if (reading.length() < 4) {
            return 0;
        }
        int weakest = reading.weakest(-1);
        int second = reading.weakest(weakest);
        if (holds(reading)) {
            // A check misses no single error, but for the character whose weight is the modulus.
            float confidence = reading.confidence(weakest) + reading.confidence(second) + WORTH;
            for (int i = MODULUS; i < reading.length() - 2; i += MODULUS) {
                confidence = Math.min(confidence, reading.confidence(i));
            }
            return Math.min(confidence, againstCut(reading));
        }
        float mended = 0;
        if (mends(reading, weakest)) {
            mended = reading.confidence(second) - reading.confidence(weakest) + WORTH;
        } else if (mends(reading, second)) {
            mended = reading.confidence(weakest) - reading.confidence(second) + WORTH;
        }
        return Math.min(mended, againstCut(reading));
    }

    /** If a guard is really a data character at which the beam left, only the check says otherwise. */
    private static float againstCut(Reading reading) {
        return Math.min(reading.confidence(0), reading.confidence(reading.length() - 1)) + WORTH + RARITY_OF_CUTS;
    }

    private static boolean mends(Reading reading, int index) {
        if (reading.confidence(index) > DOUBTFUL) {
            return false;
        }
        reading.swapWithRunnerUp(index);
        if (holds(reading)) {
            return true;
        }
        reading.swapWithRunnerUp(index);
        return false;
    }

    private static boolean holds(Reading reading) {
        int check = reading.length() - 2;
        int sum = reading.value(0);
        if (sum < MODULUS || sum == STOP || reading.value(check + 1) != STOP) {
            return false;
        }
        for (int i = 1; i < check; i++) {
            if (reading.value(i) >= MODULUS) {
                return false;
            }
            sum += i * reading.value(i);
        }
        return sum % MODULUS == reading.value(check);
    }
}
