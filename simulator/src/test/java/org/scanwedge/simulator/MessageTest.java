package org.scanwedge.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Direction;
import org.scanwedge.engine.Key;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.hal.output.MessagePrinter;
import org.scanwedge.hal.scans.DecoderFeed;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoders;
import org.scanwedge.simulator.encoding.Encoding;
import org.scanwedge.simulator.encoding.Feature;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.ScanHead;

/** What a message tells a program, and what of that is in JSON. */
class MessageTest {
    private final Random random = new Random(1);
    private final List<Message> kept = new ArrayList<>();
    private final ByteArrayOutputStream json = new ByteArrayOutputStream();
    private final MessagePrinter printer = new MessagePrinter(json, MessagePrinter.Format.JSON, false, true);
    private final Decoder decoder = new Decoder(Encoders.allOn().with("ean.addons", "auto"), message -> {
        kept.add(message.copy());
        assertThat(message.copy()).isEqualTo(last()).hasSameHashCodeAs(last()).hasToString(message.toString());
        printer.send(message);
    });
    private long now = 7000;

    @Test
    void copiesStayAsTheyWere() {
        show(Barcode.of(Symbology.CODE128, "one\033"));
        show(Barcode.of(Symbology.CODE39, "TWO"));
        Message first = kept.get(0);
        assertThat(first.data().equals("one\033") && first.identifier().equals("]C0"))
                .isTrue();
        assertThat(first.keyAt(7)).isEqualTo(Key.ENTER);
        assertThat(first.isLabelData(3) && !first.isLabelData(2)).isTrue();
        assertThat(first.corner(7)).isEqualTo(-1);
        assertThat(first)
                .isNotEqualTo(last())
                .hasToString("Message[code128 ]C0 \"one\\x1b\", scan 1, 7000 ms, FORWARD]");
    }

    @Test
    void gs1FieldsAreSplitAsEncodedAndNotByBrackets() {
        show(Encoding.code128(Feature.GS1).encode("[21]77[10]AB(21)9[21]77"));
        assertThat(last().gs1Fields()).containsExactly(entry("21", "77"), entry("10", "AB(21)9"));
        assertThat(json.toString()).contains(",\"gs1\":{\"21\":\"77\",\"10\":\"AB(21)9\"}}");
        json.reset();
        show(Barcode.of(Symbology.CODE128, "10AB12"));
        assertThat(last().gs1Fields()).isEmpty();
        assertThat(json.toString()).doesNotContain("gs1");
    }

    @Test
    void anAddOnIsToldOnlyOfItsOwnMessage() {
        show(Barcode.of(Symbology.EAN13, "9780306406157+51299"));
        show(Barcode.of(Symbology.EAN13, "4006381333931"));
        assertThat(kept).map(Message::addOn).containsExactly("51299", "");
        assertThat(json.toString()).containsOnlyOnce("addon").contains("\"addon\":\"51299\"");
    }

    @ParameterizedTest
    @CsvSource({
        "CODE128, Way 42",
        "CODE39, WAY",
        "ITF, 15400141288763",
        "EAN13, 9780306406157+51299",
        "UPCE, 04252614",
        "CODABAR, A40156B",
        "CODE93, Way"
    })
    void theDirectionIsThatOfTheLineWhetherSharpOrBlurred(Symbology symbology, String data) {
        Barcode label = Barcode.of(symbology, data);
        for (double blur : new double[] {0.2, 0.8}) {
            kept.clear();
            Conditions conditions = Conditions.GOOD.with(Factor.PIXELS, 4).with(Factor.BLUR, blur);
            show(ScanHead.SENSOR, conditions, label);
            show(ScanHead.SENSOR, conditions, label.upsideDown());
            assertThat(kept).map(Message::direction).containsExactly(Direction.FORWARD, Direction.BACKWARD);
        }
        assertThat(json.toString()).contains("\"direction\":\"forward\"", "\"direction\":\"backward\"");
    }

    @Test
    void settingsPrintTheirChangesButNeverThePin() {
        assertThat(Settings.defaults()).hasToString("Settings[defaults]");
        assertThat(Settings.defaults().with("lock", "Secret7").with("reread-ms", "900"))
                .hasToString("Settings[reread-ms=900; lock=(hidden)]");
    }

    private Message last() {
        return kept.get(kept.size() - 1);
    }

    private void show(Barcode label) {
        show(ScanHead.LASER, Conditions.GOOD, label);
    }

    private void show(ScanHead head, Conditions conditions, Barcode label) {
        head.pass(new Print(List.of(label), conditions, random), conditions, now, 12, random)
                .forEach(scan -> scan.sendTo(new DecoderFeed(decoder)));
        now += 2000;
        decoder.advanceTo(now);
        decoder.forgetLabels();
    }
}
