package org.scanwedge.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.scans.DecoderFeed;

class DemoTest {
    @Test
    void everyStepDoesWhatItsCaptionSays() {
        List<String> typed = new ArrayList<>();
        Decoder decoder = new Decoder(
                Settings.defaults(),
                message -> typed.add(message.wedge().toString().strip()));
        Demo.play(new DecoderFeed(decoder), caption -> {});
        assertThat(typed)
                .containsExactly(
                        "]C0Hello, world",
                        "]A0PART-4711",
                        "]I015400141288763",
                        "]C0Backwards",
                        "]C0Worn label",
                        "]C0Stitched together",
                        "]C0Out of focus",
                        "]C0First half, second half",
                        "]C101095011015300031727123110AB12",
                        "]C1(01)09501101530003(17)271231(10)AB12",
                        "]E3978030640615751299",
                        "]E00042100005264",
                        "]F040156",
                        "]G0Rack 93",
                        "]E04006381333931",
                        "]C0On camera");
    }
}
