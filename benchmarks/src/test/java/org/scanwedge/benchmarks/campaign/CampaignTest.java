package org.scanwedge.benchmarks.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoders;

class CampaignTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSmallRunSendsNothingWrongOrTwice(boolean allOn) {
        Campaign campaign = new Campaign();
        campaign.allOn = allOn;
        assertThat(List.of(Scenario.values()))
                .allSatisfy(scenario ->
                        assertThat(campaign.run(scenario, 50).failures()).isEmpty());
        assertThat(campaign.cutWithFixedLength.passes()).isPositive();
        assertThat(campaign.cutWithFixedLength.failures()).isEmpty();
        assertThat(campaign.misprintsAllowed.failures()).isEmpty();
    }

    /** Specks, lost bars and repeats that make a wrong symbol look right to a less careful decoder. */
    @ParameterizedTest
    @CsvSource({
        "in-turn-tilted, 1, 20268",
        "in-turn-tilted, 2, 52244",
        "in-turn-tilted, 3, 35511",
        "resting, 1, 7793",
        "resting, 9, 49202",
        "resting-itf, 11, 16306",
        "resting, 1, 19658",
        "resting, 1, 34093",
        "resting, 1, 48841",
        "resting, 1, 49372",
        "resting, 1, 51886",
        "resting, 1, 58241",
        "resting, 5, 5645",
        "resting-itf, 1, 16165",
        "resting-itf, 1, 16787",
        "resting-itf, 1, 21420",
        "resting-itf, 1, 24825",
        "resting-itf, 1, 30306",
        "resting-itf, 1, 37798",
        "resting-itf, 1, 37894",
        "resting-itf, 1, 39144",
        "resting-itf, 1, 40794",
        "ruined, 1, 908",
        "ruined, 1, 16678",
        "ruined, 2, 2914",
        "ruined, 2, 18631",
        "ruined, 2, 23683",
        "ruined, 4, 46015",
        "side-by-side-tilted, 2, 7204",
        "side-by-side-tilted, 3, 12294",
        "print-streak, 202, 11983",
        "print-dead-dot, 309, 175899",
        "print-dead-dot, 309, 226876",
        "resting-itf, 311, 3763",
        "print-streak, 311, 17139",
        "resting, 312, 123640",
        "resting-itf, 312, 156777",
        "wand, 9002, 48301",
        "resting, 9002, 9487",
        "resting-itf, 9003, 23930",
        "ean-add-on-cut, 9002, 27014",
        "print-dead-dot, 9002, 40865",
        "ean-two-products, 9001, 42199",
        "blurred-optional, 9011, 35242",
        "blurred-cut, 9013, 5091",
        "blurred-cut, 9013, 11934",
        "blurred-cut, 9013, 26686",
        "blurred-cut, 9016, 17501",
        "blurred-cut, 302, 623",
        "tilted, 2, 7597",
        "tilted, 12, 22585",
        "tilted-moving-itf, 1, 24077",
        "tilted-moving-itf, 2, 39563",
        "tilted-moving-itf, 3, 4116",
        "tilted-moving-itf, 4, 6988",
        "tilted-repeating-itf, 1, 3517",
        "tilted-repeating-itf, 1, 3772",
        "tilted-repeating-itf, 3, 780",
        "tilted-repeating-itf, 6, 25941",
        "wand, 1, 5696",
        "wand, 1, 19943",
        "wand, 1, 24159",
        "wand, 2, 31100",
        "wand, 7, 4319",
        "optional-ruined, 402, 8629",
        "ean-add-on, 9031, 24976",
        "ean-add-on, 9032, 58804",
        "blurred-clutter, 9031, 20488",
        "blurred-clutter, 9032, 18715",
        "resting, 9033, 13311",
        "blurred-cut, 9021, 22052",
        "tilted-moving-itf, 9022, 17459",
        "in-turn-tilted, 9022, 22058",
        "resting, 9011, 10957",
        "ean-add-on-cut, 9011, 14974",
        "optional-line-sensor, 9013, 8668",
        "resting, 501, 383264",
        "short-sweep, 501, 112664",
        "optional-ruined, 501, 209633",
        "resting-itf, 501, 170129",
        "resting-itf, 501, 326105",
        "short-sweep, 9041, 1895, all on",
        "blurred-cut, 9041, 16373, all on",
        "tilted-moving-itf, 9043, 4016, all on",
        "noise, 9051, 958",
        "optional-soft-edges, 9103, 31893",
        "optional-soft-edges, 9112, 35102, all on",
        "blurred-cut, 9101, 13716",
        "short-sweep, 9102, 37373",
        "blurred-cut, 9111, 29400, all on",
        "resting, 9071, 28073",
        "optional-soft-edges, 9051, 40342",
        "soft-edges, 9081, 12944, all on",
        "soft-edges, 9081, 38108, all on",
        "ruined, 502, 212052, all on",
        "resting, 201, 7627, all on",
        "resting, 201, 13445, all on",
        "side-by-side-tilted, 315, 520, all on",
        "in-turn-tilted, 315, 104989, all on",
        "resting, 313, 124379, all on",
        "resting, 313, 155841, all on",
        "print-streak, 310, 11924, all on",
        "print-dead-dot, 307, 25837, all on",
        "resting, 307, 49164, all on",
        "resting, 9004, 58390, all on",
        "print-dots, 305, 2809, all on",
        "print-dead-dot, 306, 21431, all on",
        "print-dead-dot, 306, 48204, all on",
        "tilted-moving-itf, 201, 9851, all on",
        "optional-resting, 9004, 49266, all on",
        "print-streak, 313, 106528, all on"
    })
    void aTreacherousPassSendsNothingWrong(String scenario, long seed, int pass, ArgumentsAccessor row) {
        Settings settings = row.size() > 3 ? Encoders.allOn() : Settings.defaults();
        Tally tally = new Tally();
        tally.add(scenario, Scenario.matching(scenario).get(0).trial(settings, seed, pass));
        assertThat(tally.failures()).isEmpty();
    }

    /** Flaws that the reference algorithm reads through, and that look like a cut or a miscount. */
    @ParameterizedTest
    @CsvSource({
        "line-sensor, 1389",
        "line-sensor, 2243",
        "print-one-wide, 1650",
        "print-dead-dot, 2600",
        "print-dead-dot, 8537",
        "print-dots, 2829"
    })
    void aFlawedLabelThatTheStandardReadsIsRead(String scenario, int pass) {
        Trial trial = Scenario.matching(scenario).get(0).trial(Settings.defaults(), 601, pass);
        assertThat(Outcome.of(trial).sent()).isEqualTo(trial.printed());
    }

    @ParameterizedTest
    @CsvSource({"short-sweep, 95", "short-sweep, 1285", "ean-add-on, 61", "ean-add-on, 596"})
    void aPassReadsAlikeWhateverCameBeforeTheReset(String name, int pass) {
        Scenario scenario = Scenario.matching(name).get(0);
        Trial trial = scenario.trial(Encoders.allOn(), 602, pass);
        Outcome first = Outcome.of(trial);
        for (Scenario before : List.of(scenario, Scenario.NOISE, Scenario.SIDE_BY_SIDE, Scenario.OPTIONAL_CLEAN)) {
            for (int other = 0; other < 10; other++) {
                Outcome.of(trial.withScans(
                        before.trial(Encoders.allOn(), 602, other).scans()));
                assertThat(Outcome.of(trial)).isEqualTo(first);
            }
        }
    }

    @Test
    void aCleanCode128IsSentOnItsFirstScan() {
        Tally tally = new Campaign().run(Scenario.CLEAN_CODE128, 100);
        assertThat(tally.readShare()).isEqualTo(1);
        assertThat(tally.firstRead(0.95)).isEqualTo("1");
    }

    @Test
    void aMessageThatIsNotPrintedCountsAsWrong() {
        Trial trial = Scenario.CLEAN_CODE128.trial(Settings.defaults(), 1, 0);
        Tally tally = new Tally();
        tally.add(
                "swapped",
                new Trial(
                        trial.settings(),
                        List.of(new Text(Symbology.CODE128, "x")),
                        List.of(),
                        trial.scans(),
                        1,
                        List.of(),
                        false));
        assertThat(tally.failures()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"clean-code39, 1", "line-sensor, 1", "noise, 0"})
    void anUnreadLabelThatZxingReadsIsListed(String scenario, int listed) {
        Settings blind = Settings.defaults()
                .with("code128.enabled", "false")
                .with("code39.enabled", "false")
                .with("itf.enabled", "false");
        Tally tally = new Tally();
        for (int pass = 0; pass < 10; pass++) {
            Trial trial = Scenario.matching(scenario).get(0).trial(Settings.defaults(), 1, pass);
            tally.add("any", new Trial(blind, trial.printed(), List.of(), trial.scans(), 1, List.of(), false));
        }
        assertThat(tally.readable()).hasSize(listed);
    }

    @Test
    void theHalvesOfTwoProductsMakeAValidThird() {
        List<Text> products =
                Scenario.EAN_TWO_PRODUCTS.trial(Settings.defaults(), 1, 0).printed();
        String joined =
                products.get(0).data().substring(0, 7) + products.get(1).data().substring(7);
        assertThat(Barcode.of(Symbology.EAN13, joined).text())
                .isNotIn(products.get(0).data(), products.get(1).data());
    }

    @Test
    void aStarMatchesSeveralScenarios() {
        assertThat(Scenario.matching("resting*")).containsExactly(Scenario.RESTING, Scenario.RESTING_ITF);
        assertThat(Scenario.matching("resting")).containsExactly(Scenario.RESTING);
    }

    @Test
    void aSpeckThatCompletesACutIsAMisprintButACutAloneIsNot() {
        assertThat(Scenario.RESTING_ITF.trial(Settings.defaults(), 9003, 20977).misprints())
                .containsExactly(new Text(Symbology.ITF, "240108289166"));
        assertThat(Scenario.RESTING_ITF.trial(Settings.defaults(), 314, 119996).misprints())
                .as("under a trembling beam, on the first scans only")
                .hasSize(1);
        assertThat(Scenario.RESTING.trial(Settings.defaults(), 9002, 26949).misprints())
                .isEmpty();
    }

    @Test
    void aCutLooksWholeOnlyWhereTheNextPairBeginsLikeAStop() {
        int[] throughThreePairs = IntStream.range(0, 19).toArray();
        assertThat(CutItf.looksWhole(Barcode.of(Symbology.ITF, "12345690").widths(), throughThreePairs))
                .isFalse();
        assertThat(CutItf.looksWhole(Barcode.of(Symbology.ITF, "12345610").widths(), throughThreePairs))
                .isTrue();
    }
}
