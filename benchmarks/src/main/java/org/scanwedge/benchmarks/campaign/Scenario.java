package org.scanwedge.benchmarks.campaign;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.scanwedge.engine.Symbology;

/** The kinds of pass in the campaign. */
enum Scenario {
    CLEAN_CODE128(t -> t.aimed(t.text(Symbology.CODE128), 0, 0)),
    CLEAN_CODE39(t -> t.aimed(t.text(Symbology.CODE39), 0, 0)),
    CLEAN_ITF(t -> t.aimed(t.text(Symbology.ITF), 0, 0)),
    WORN(t -> t.aimed(t.anyText(), 0.2, 0.7)),
    RUINED(t -> t.aimed(t.anyText(), 0.7, 1.3)),
    WAND(Trials::wand),
    LINE_SENSOR(Trials::lineSensor),
    TILTED(t -> t.tilted(t.anyText())),
    TILTED_ITF(t -> t.tilted(t.text(Symbology.ITF))),
    TILTED_REPEATING_ITF(t -> t.tilted(t.repeatingItf())),
    TILTED_MOVING_ITF(t -> t.moving(t.tilted(t.repeatingItf()))),
    RESTING(t -> t.resting(t.anyText())),
    RESTING_ITF(t -> t.resting(t.text(Symbology.ITF))),
    SIDE_BY_SIDE(t -> t.sideBySide(false)),
    SIDE_BY_SIDE_TILTED(t -> t.sideBySide(true)),
    IN_TURN(t -> t.oneAfterTheOther(false)),
    IN_TURN_TILTED(t -> t.oneAfterTheOther(true)),
    FOREIGN(Trials::foreign),
    NOISE(Trials::noise);

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final Function<Trials, Trial> draw;

    Scenario(Function<Trials, Trial> draw) {
        this.draw = draw;
    }

    static Scenario named(String key) {
        for (Scenario scenario : values()) {
            if (scenario.key().equals(key)) {
                return scenario;
            }
        }
        throw new IllegalArgumentException("no scenario is called " + key + "; there are "
                + Arrays.stream(values()).map(Scenario::key).toList());
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Depends on nothing but the arguments and the scenario's name, so any pass can be made again alone. */
    Trial trial(long seed, int pass) {
        long stream = new SplittableRandom(seed).nextLong() + ((long) name().hashCode() << 32) + pass;
        return draw.apply(new Trials(new Random(new SplittableRandom(stream).nextLong())));
    }
}
