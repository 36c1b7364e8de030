package org.scanwedge.benchmarks.campaign;

import static org.scanwedge.benchmarks.campaign.BeamTrials.aimed;
import static org.scanwedge.benchmarks.campaign.BeamTrials.tilted;
import static org.scanwedge.benchmarks.campaign.BeamTrials.twins;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.optics.Factor;

/** The kinds of pass in the campaign. */
enum Scenario {
    CLEAN_CODE128(rig -> aimed(rig, rig.text(Symbology.CODE128), 0, 0)),
    CLEAN_CODE39(rig -> aimed(rig, rig.text(Symbology.CODE39), 0, 0)),
    CLEAN_ITF(rig -> aimed(rig, rig.text(Symbology.ITF), 0, 0)),
    WORN(rig -> aimed(rig, rig.anyText(), 0.2, 0.7)),
    RUINED(rig -> aimed(rig, rig.anyText(), 0.7, 1.3)),
    WAND(rig -> BeamTrials.wand(rig, rig.anyText())),
    LINE_SENSOR(rig -> SensorTrials.focused(rig, rig.anyText())),
    TILTED(rig -> tilted(rig, rig.anyText())),
    TILTED_ITF(rig -> tilted(rig, rig.text(Symbology.ITF))),
    TILTED_REPEATING_ITF(rig -> tilted(rig, BeamTrials.repeatingItf(rig))),
    TILTED_MOVING_ITF(rig -> BeamTrials.moving(rig, BeamTrials.repeatingItf(rig))),
    RESTING(rig -> BeamTrials.resting(rig, rig.anyText())),
    RESTING_ITF(rig -> BeamTrials.resting(rig, rig.text(Symbology.ITF))),
    SHORT_SWEEP(BeamTrials::shortSweep),
    SIDE_BY_SIDE(rig -> BeamTrials.sideBySide(rig, twins(rig), false)),
    SIDE_BY_SIDE_TILTED(rig -> BeamTrials.sideBySide(rig, twins(rig), true)),
    IN_TURN(rig -> BeamTrials.oneAfterTheOther(rig, twins(rig), false)),
    IN_TURN_TILTED(rig -> BeamTrials.oneAfterTheOther(rig, twins(rig), true)),
    FOREIGN(rig -> BeamTrials.unwanted(rig, rig.foreign())),
    OFF(rig -> BeamTrials.unwanted(rig, rig.switchedOff())),
    NOISE(BeamTrials::noise),

    PRINT_DOTS(rig -> new PrintTrials(rig).with(Factor.PRINTER_DOT, 0.2, 0.65)),
    PRINT_RATIOS(rig -> new PrintTrials(rig).unequalRatios()),
    PRINT_ONE_WIDE(rig -> new PrintTrials(rig).oneWide()),
    PRINT_DEAD_DOT(rig -> new PrintTrials(rig).with(Factor.DEAD_DOT, 0.2, 0.8)),
    PRINT_STREAK(rig -> new PrintTrials(rig).with(Factor.STREAK, 0.2, 0.8)),
    PRINT_CURVED(rig -> new PrintTrials(rig).with(Factor.CURVE, 30, 65)),
    PRINT_NO_MARGINS(rig -> new PrintTrials(rig).noMargins()),

    OPTIONAL_CLEAN(rig -> aimed(rig, rig.optionalText(), 0, 0)),
    OPTIONAL_WORN(rig -> aimed(rig, rig.optionalText(), 0.2, 0.7)),
    OPTIONAL_RUINED(rig -> aimed(rig, rig.optionalText(), 0.7, 1.3)),
    OPTIONAL_TILTED(rig -> tilted(rig, rig.optionalText())),
    OPTIONAL_RESTING(rig -> BeamTrials.resting(rig, rig.optionalText())),
    OPTIONAL_WAND(rig -> BeamTrials.wand(rig, rig.optionalText())),
    OPTIONAL_LINE_SENSOR(rig -> SensorTrials.focused(rig, rig.optionalText())),

    EAN_INK_SPREAD(RetailTrials::inkSpread),
    EAN_HALF(RetailTrials::half),
    EAN_TWO_PRODUCTS(RetailTrials::twoProducts),
    EAN_ADD_ON(RetailTrials::addOn),
    EAN_ADD_ON_CUT(RetailTrials::cutAddOn),

    STACKED_ABOVE(rig -> new StackedTrials(rig).aboveEachOther()),
    STACKED_BESIDE(rig -> new StackedTrials(rig).sideBySide()),

    SOFT_EDGES(rig -> SensorTrials.softEdges(rig, rig.anyText())),
    OPTIONAL_SOFT_EDGES(rig -> SensorTrials.softEdges(rig, rig.optionalText())),

    BLURRED(rig -> SensorTrials.blurred(rig, rig.anyText())),
    BLURRED_OPTIONAL(rig -> SensorTrials.blurred(rig, rig.optionalText())),
    BLURRED_CLUTTER(SensorTrials::blurredClutter),
    BLURRED_FOREIGN(rig -> SensorTrials.blurredUnwanted(rig, rig.foreign())),
    BLURRED_OFF(rig -> SensorTrials.blurredUnwanted(rig, rig.switchedOff())),
    BLURRED_CUT(SensorTrials::blurredCut),

    VIDEO_HELD(rig -> new VideoTrials(rig).held(rig.anyText())),
    VIDEO_SHELVES(rig -> new VideoTrials(rig).shelves()),
    VIDEO_CUT(rig -> new VideoTrials(rig).cut(rig.anyText())),
    VIDEO_PASSING(rig -> new VideoTrials(rig).passing(twins(rig)));

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final Function<Rig, Trial> draw;

    Scenario(Function<Rig, Trial> draw) {
        this.draw = draw;
    }

    /** The scenario of this name, or all whose names match it with a star for any run of characters. */
    static List<Scenario> matching(String name) {
        String pattern = Pattern.quote(name).replace("*", "\\E.*\\Q");
        List<Scenario> found = Arrays.stream(values())
                .filter(scenario -> scenario.key().matches(pattern))
                .toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException("no scenario is called " + name + "; there are "
                    + Arrays.stream(values()).map(Scenario::key).toList());
        }
        return found;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A blurred pass takes some twenty times as long as another, so there are three for every five; of video, one for twenty. */
    int passes(int usual) {
        return (int)
                Math.ceil(usual * (name().startsWith("VIDEO") ? 0.05 : name().startsWith(BLURRED.name()) ? 0.6 : 1));
    }

    /** Depends on nothing but the arguments and the scenario's name, so any pass can be made again alone. */
    Trial trial(Settings settings, long seed, int pass) {
        long stream = new SplittableRandom(seed).nextLong() + ((long) name().hashCode() << 32) + pass;
        return draw.apply(new Rig(settings, new Random(new SplittableRandom(stream).nextLong())));
    }
}
