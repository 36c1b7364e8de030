package org.scanwedge.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Bench.symbols;

import java.util.ArrayList;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** What a trigger needs of the decoder. */
class PauseTest {
    private static final int[] LABEL = symbols("code128:105,12,34,56,44");
    private static final int[] PART = symbols("code128:104,97,33,61");

    @Test
    void whilePausedItOnlyObeysProgrammingLabels() {
        var bench = new Bench();
        bench.decoder.setPaused(true);
        bench.show(6, PART);
        bench.show(6, symbols("code128:104,96,76,79,67,75,29,17,83"));
        assertThat(bench.show(6, symbols("code39:3:1:AB1"))).isEmpty();
        assertThat(bench.decoder.settings().get("lock")).isEqualTo("1");
        bench.decoder.setPaused(false);
        assertThat(bench.show(6, LABEL)).isEqualTo("]C0123456\n");
    }

    @Test
    void aForgottenLabelIsSentAgainAtOnce() {
        var bench = new Bench();
        bench.show(6, LABEL);
        bench.decoder.forgetLabels();
        assertThat(bench.show(1, LABEL)).isEqualTo("]C0123456\n".repeat(2));
    }

    @Test
    void aForgottenFragmentIsNotStitchedToTheNextLabel() {
        int[] label = symbols("code39:3:1:ABCDEFGHIJ");
        var bench = new Bench();
        bench.show(3, Arrays.copyOf(label, 85));
        bench.decoder.forgetLabels();
        assertThat(bench.show(3, Arrays.copyOfRange(label, 34, label.length))).isEmpty();
    }

    @Test
    void heldDataOutlastsAnAttemptUnlessTheHostIsToldOfANoRead() {
        for (String noRead : new String[] {"", "NR"}) {
            var bench = new Bench("output.no-read=" + noRead);
            bench.show(6, PART);
            bench.decoder.sendNoRead();
            bench.decoder.forgetLabels();
            assertThat(bench.show(6, LABEL)).isEqualTo(noRead.isEmpty() ? "]C0A123456\n" : "]C0123456\n");
            assertThat(bench.warnings).hasSize(noRead.isEmpty() ? 0 : 1);
        }
    }

    @Test
    void aNoReadHasPrefixAndSuffixButNoIdentifierAndIsNotEdited() {
        var heard = new ArrayList<String>();
        var settings = new Bench("output.no-read=NR", "output.prefix=>", "edit.1=any * -> {drop}").decoder.settings();
        new Decoder(settings, new DecodeListener() {
                    @Override
                    public void onMessage(Message message) {
                        heard.add("a label");
                    }

                    @Override
                    public void onNoRead(Message message) {
                        heard.add(message.identifier() + "|" + message.data() + "|" + message.wedge());
                    }
                })
                .sendNoRead();
        assertThat(heard).containsExactly("|NR|>NR\n");
    }
}
