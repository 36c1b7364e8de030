package org.scanwedge.engine.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import org.junit.jupiter.api.Test;
import org.scanwedge.engine.Settings;

class ProgrammingTest {
    private final Settings wand = Settings.defaults().with("scanner", "wand");

    @Test
    void defaultsKeepsTheKindOfScanner() {
        var keys = new HashSet<String>();
        assertThat(Programming.apply("defaults", wand.with("reread-ms", "900"), keys))
                .isEqualTo(wand);
        assertThat(keys).contains("reread-ms").doesNotContain("scanner");
    }

    @Test
    void aLabelWithDefaultsMayStillNameTheScanner() {
        var keys = new HashSet<String>();
        assertThat(Programming.apply("scanner=laser;defaults", wand, keys)).isEqualTo(Settings.defaults());
        assertThat(keys).contains("scanner");
    }
}
