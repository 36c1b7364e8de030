package org.scanwedge.hal.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BeamSwitchTest {
    private final List<Boolean> told = new ArrayList<>();
    private long nowMs;
    private final BeamSwitch beam = new BeamSwitch(told::add, () -> nowMs);

    private void pass(int... stepsMs) {
        for (int stepMs : stepsMs) {
            nowMs += stepMs;
            beam.keepAlive();
        }
    }

    @Test
    void aBeamThatIsOnIsKeptAlive() {
        beam.set(false);
        beam.set(true);
        pass(249, 1, 250);
        beam.set(false);
        pass(9999);
        assertThat(told).containsExactly(false, true, true, true, false);
        told.clear();
        beam.remind();
        assertThat(told).as("a board that has restarted is told again").containsExactly(false);
    }

    @Test
    void whenAlwaysReadingOnlyABoardWithATriggerHearsOfItsBeam() {
        beam.remind();
        beam.set(true);
        pass(9999);
        assertThat(told).isEmpty();
        beam.tell();
        pass(250);
        assertThat(told).containsExactly(true, true);
    }
}
