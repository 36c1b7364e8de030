package org.scanwedge.engine.consensus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.Formats;
import org.scanwedge.engine.symbology.Verdict;

class RuleTest {
    private static final Symbology CHECKED = Symbology.CODE128;
    private static final Symbology UNCHECKED = Symbology.CODE39;
    private static final Symbology PLAIN = Symbology.ITF;

    /** Evidence that just meets a rule, and one change to it after which that rule is the first that is not met. */
    private record Threshold(Rule rule, Symbology symbology, Consumer<Evidence> just, Consumer<Evidence> beyond) {
        Threshold(Rule rule, Symbology symbology, Consumer<Evidence> beyond) {
            this(rule, symbology, e -> {}, beyond);
        }
    }

    private static Evidence ample(Symbology symbology) {
        Evidence e = new Evidence();
        e.format = Formats.ALL.stream()
                .filter(f -> f.symbology() == symbology)
                .findFirst()
                .orElseThrow();
        e.whole = e.plausible = e.valid = e.sound = e.crisp = e.steadyGuards = e.flawless = true;
        e.confidence = 60;
        e.support = e.netSupport = e.links = e.guardScans = 20;
        e.wholeScans = 2;
        return e;
    }

    private static Consumer<Evidence> all(List<Consumer<Evidence>> changes) {
        return e -> changes.forEach(change -> change.accept(e));
    }

    private static Threshold certainIf(Consumer<Evidence> circumstance) {
        return new Threshold(
                Rule.DISTINCT, CHECKED, circumstance.andThen(e -> e.confidence = 22), e -> e.confidence = 21.9f);
    }

    private static Threshold scansIf(Symbology symbology, Consumer<Evidence> circumstance, int scans) {
        return new Threshold(Rule.CONFIRMED, symbology, circumstance.andThen(e -> e.support = scans), e -> e.support--);
    }

    private static Threshold guardsIf(Symbology symbology, Consumer<Evidence> circumstance, int scans) {
        return new Threshold(
                Rule.GUARDS_CONFIRMED, symbology, circumstance.andThen(e -> e.guardScans = scans), e -> e.guardScans--);
    }

    static Stream<Threshold> thresholds() {
        Consumer<Evidence> programming = e -> e.verdict = Verdict.PROGRAMMING;
        Consumer<Evidence> lookalike = e -> e.company = Company.LOOKALIKE;
        Consumer<Evidence> cuttable = e -> e.mayBeCut = true;
        Consumer<Evidence> byReference = e -> e.byReference = true;
        Consumer<Evidence> blind = all(List.of(e -> e.joinedBlind = true, e -> e.wholeScans = 0));
        return Stream.of(
                new Threshold(Rule.BOTH_GUARDS, CHECKED, e -> e.whole = false),
                new Threshold(Rule.REGULAR, CHECKED, e -> e.plausible = false),
                new Threshold(Rule.VALID, CHECKED, e -> e.valid = false),
                new Threshold(Rule.SURE, UNCHECKED, e -> e.confidence = 13, e -> e.confidence = 12.9f),
                new Threshold(Rule.ALLOWED_LENGTH, PLAIN, e -> e.verdict = Verdict.REFUSED),
                certainIf(programming),
                certainIf(lookalike),
                certainIf(e -> e.pieced = true),
                certainIf(e -> e.isShort = true),
                new Threshold(Rule.DISTINCT, CHECKED, e -> e.confidence = 13, e -> e.isShort = true),
                new Threshold(Rule.DISTINCT, CHECKED, programming, e -> e.corrected = true),
                new Threshold(Rule.DISTINCT, UNCHECKED, e -> e.isShort = true, e -> e.pieced = true),
                scansIf(UNCHECKED, e -> {}, 2),
                scansIf(UNCHECKED, e -> e.flawless = false, 3),
                scansIf(CHECKED, e -> e.flawless = false, 2),
                scansIf(CHECKED, lookalike, 3),
                scansIf(CHECKED, all(List.of(e -> e.flawless = false, e -> e.corrected = true)), 3),
                scansIf(UNCHECKED, e -> e.redundancy = 4, 4),
                scansIf(UNCHECKED, e -> e.redundancy = 1, 1),
                scansIf(CHECKED, programming.andThen(e -> e.redundancy = 1), 2),
                new Threshold(Rule.LINKED, UNCHECKED, e -> e.links = 2, e -> e.links--),
                new Threshold(Rule.UNCONTRADICTED, UNCHECKED, e -> e.netSupport = 2, e -> e.netSupport--),
                new Threshold(
                        Rule.UNCONTRADICTED,
                        UNCHECKED,
                        all(List.of(e -> e.netSupport = 0, e -> e.wholeScans = 3)),
                        e -> e.wholeScans--),
                new Threshold(
                        Rule.UNCONTRADICTED,
                        UNCHECKED,
                        all(List.of(e -> e.netSupport = 0, e -> e.wholeScans = 3)),
                        e -> e.pieced = true),
                new Threshold(
                        Rule.UNCONTRADICTED,
                        UNCHECKED,
                        all(List.of(e -> e.netSupport = 0, e -> e.wholeScans = 3)),
                        e -> e.outvoted = true),
                new Threshold(Rule.STEADY_GUARDS, UNCHECKED, e -> e.steadyGuards = false),
                new Threshold(Rule.STEADY_GUARDS, PLAIN, byReference.andThen(e -> e.steadyGuards = false), cuttable),
                new Threshold(
                        Rule.STEADY_GUARDS,
                        CHECKED,
                        all(List.of(e -> e.steadyGuards = false, e -> e.guardScans = 4)),
                        e -> e.guardScans--),
                guardsIf(UNCHECKED, e -> {}, 2),
                guardsIf(UNCHECKED, lookalike, 4),
                guardsIf(UNCHECKED, lookalike.andThen(byReference), 2),
                guardsIf(PLAIN, cuttable.andThen(byReference), 4),
                guardsIf(PLAIN, cuttable.andThen(lookalike), 8),
                guardsIf(
                        UNCHECKED,
                        all(List.of(byReference, e -> e.isShort = true, e -> e.company = Company.LONGER_FRAGMENT)),
                        8),
                guardsIf(PLAIN, cuttable.andThen(e -> e.scansPerCharacter = 11), 11),
                new Threshold(Rule.SAFELY_JOINED, PLAIN, blind.andThen(cuttable), e -> e.repeats = true),
                new Threshold(Rule.SAFELY_JOINED, UNCHECKED, blind, e -> e.company = Company.LONGER_FRAGMENT),
                new Threshold(
                        Rule.SAFELY_JOINED, UNCHECKED, blind.andThen(e -> e.repeats = true), e -> e.hasUnplaced = true),
                new Threshold(Rule.SAFELY_JOINED, UNCHECKED, blind, e -> e.seenTwice = true),
                new Threshold(Rule.UNAIDED, UNCHECKED, e -> e.pieced = true),
                new Threshold(Rule.UNAIDED, CHECKED, e -> e.pieced = true, e -> e.corrected = true),
                new Threshold(Rule.SOUND, UNCHECKED, e -> e.sound = false),
                new Threshold(Rule.BEYOND_DOUBT, UNCHECKED, e -> e.confidence = 22, e -> e.confidence = 21.9f),
                new Threshold(Rule.BEYOND_DOUBT, CHECKED, e -> e.confidence = 13, programming),
                new Threshold(Rule.CLEAN, CHECKED, e -> e.noise = 0.129f * 0.129f, e -> e.noise = 0.131f * 0.131f),
                new Threshold(Rule.CLEAN, CHECKED, e -> e.confidence = 22, e -> e.confidence = 21.9f),
                new Threshold(Rule.CLEAN, CHECKED, e -> e.redundancy = 1, e -> e.redundancy = 2),
                new Threshold(Rule.CLEAN, CHECKED, lookalike, e -> e.crisp = false),
                new Threshold(Rule.CLEAN, CHECKED, e -> e.sound = false),
                new Threshold(Rule.CLEAN, CHECKED, programming));
    }

    @ParameterizedTest
    @MethodSource("thresholds")
    void isMetOnOneSideOfItsThreshold(Threshold threshold) {
        Rule[] rules = Stream.of(Rule.OF_SYMBOL, Rule.OF_SCANS, Rule.OF_SWIPE, Rule.OF_FIRST_SCAN)
                .filter(list -> List.of(list).contains(threshold.rule))
                .findFirst()
                .orElseThrow();
        Evidence evidence = ample(threshold.symbology);
        threshold.just.accept(evidence);
        assertThat(Rule.firstUnmet(rules, evidence)).isNull();
        threshold.beyond.accept(evidence);
        assertThat(Rule.firstUnmet(rules, evidence)).isEqualTo(threshold.rule);
    }

    @Test
    void everyRuleHasAThreshold() {
        assertThat(thresholds().map(Threshold::rule)).contains(Rule.values());
    }

    @Test
    void theBestFitRefusesNothingThatTheReferenceAlgorithmHasSettled() {
        Evidence e = ample(UNCHECKED);
        e.byReference = true;
        e.plausible = e.valid = e.flawless = e.steadyGuards = false;
        e.confidence = e.support = e.netSupport = e.links = 0;
        e.guardScans = e.wholeScans = Evidence.REFERENCE_SCANS;
        e.company = Company.LOOKALIKE;
        assertThat(Rule.firstUnmet(Rule.OF_SYMBOL, e)).isNull();
        assertThat(Rule.firstUnmet(Rule.OF_SCANS, e)).isNull();
    }
}
