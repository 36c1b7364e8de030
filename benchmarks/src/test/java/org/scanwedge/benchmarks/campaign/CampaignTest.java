package org.scanwedge.benchmarks.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.benchmarks.campaign.Trial.Text;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.Label;

class CampaignTest {
    @Test
    void aSmallRunSendsNothingWrongOrTwice() {
        Campaign campaign = new Campaign();
        assertThat(List.of(Scenario.values()))
                .allSatisfy(scenario ->
                        assertThat(campaign.run(scenario, 100).failures()).isEmpty());
        assertThat(campaign.cutWithFixedLength.passes()).isPositive();
        assertThat(campaign.cutWithFixedLength.failures()).isEmpty();
    }

    /** Specks, lost bars and repeats that make a wrong symbol look right to a less careful decoder. */
    @ParameterizedTest
    @CsvSource({
        "wand, 5696", "wand, 19943", "wand, 24159", "ruined, 908", "ruined, 16678",
        "resting, 19658", "resting, 34093", "resting, 49372", "resting, 58241",
        "resting-itf, 16787", "resting-itf, 21420", "resting-itf, 30306", "resting-itf, 37798",
        "resting-itf, 40794", "tilted-moving-itf, 24077", "in-turn-tilted, 20268",
 "tilted-repeating-itf, 3517", "tilted-repeating-itf, 3772"
    })
    void aTreacherousPassSendsNothingWrong(String scenario, int pass) {
        Tally tally = new Tally();
        tally.add(scenario, Scenario.named(scenario).trial(1, pass));
        assertThat(tally.failures()).isEmpty();
    }

    @Test
    void aCleanCode128IsSentOnItsFirstScan() {
        Tally tally = new Campaign().run(Scenario.CLEAN_CODE128, 100);
        assertThat(tally.readShare()).isEqualTo(1);
        assertThat(tally.firstRead(0.95)).isEqualTo("1");
    }

    @Test
    void aMessageThatIsNotPrintedCountsAsWrong() {
        Trial trial = Scenario.CLEAN_CODE128.trial(1, 0);
        Tally tally = new Tally();
        tally.add(
                "swapped",
                new Trial(trial.settings(), List.of(new Text(Symbology.CODE128, "x")), trial.scans(), false, false));
        assertThat(tally.failures()).hasSize(1);
    }

    @Test
    void aCutLooksWholeOnlyWhereTheNextPairBeginsLikeAStop() {
        int[] throughThreePairs = IntStream.range(0, 19).toArray();
        assertThat(CutItf.looksWhole(Label.of(Symbology.ITF, "12345690").widths(), throughThreePairs))
                .isFalse();
        assertThat(CutItf.looksWhole(Label.of(Symbology.ITF, "12345610").widths(), throughThreePairs))
                .isTrue();
    }
}
