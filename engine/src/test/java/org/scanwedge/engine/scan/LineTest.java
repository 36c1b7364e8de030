package org.scanwedge.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LineTest {
    private final Line line = new Line();

    private long begin(long nowMs, boolean sampled) {
        line.advanceTo(nowMs);
        line.begin(nowMs, sampled);
        return line.id();
    }

    private long lay(int site, int across) {
        line.lay(site, across, false);
        return line.id();
    }

    @Test
    void eachScanIsADistinctLineEvenAtTheSameTime() {
        assertThat(begin(5, false)).isLessThan(begin(5, false));
    }

    @Test
    void onlyLinesLaidAtOnePlaceOfOneFrameCoincide() {
        begin(0, true);
        long first = lay(1, 10);
        assertThat(List.of(first, lay(1, 14), lay(2, 10))).doesNotHaveDuplicates();
        assertThat(lay(1, 10)).isEqualTo(first);
        begin(33, true);
        assertThat(lay(1, 10)).isGreaterThan(first);
    }

    @Test
    void aSlowSensorsPauseIsNotTimeSpentLookingButALasersIs() {
        begin(0, true);
        begin(700, true);
        assertThat(line.watchMs()).isEqualTo(10);
        begin(1400, false);
        assertThat(line.watchMs()).isEqualTo(710);
    }

    @Test
    void aScanThatIsStampedBeforeTheLastTickIsNoStepBack() {
        begin(0, false);
        line.advanceTo(100);
        assertThat(line.advanceTo(90)).isZero();
        line.advanceTo(110);
        assertThat(line.timeMs()).isEqualTo(110);
    }

    @Test
    void timeGoesOnFromWhereverTheCallersHasJumpedTo() {
        begin(Long.MAX_VALUE, false);
        assertThat(line.advanceTo(Long.MIN_VALUE)).isPositive();
        line.advanceTo(Long.MIN_VALUE + 25);
        assertThat(line.timeMs()).isEqualTo(25);
    }
}
