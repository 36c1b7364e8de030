package org.scanwedge.benchmarks.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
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
