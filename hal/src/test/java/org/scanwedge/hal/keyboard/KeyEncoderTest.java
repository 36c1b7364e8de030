package org.scanwedge.hal.keyboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scanwedge.engine.Key;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.output.LabelMessage;

class KeyEncoderTest {
    private final KeyEncoder encoder = new KeyEncoder();
    private final ByteBuffer strokes = ByteBuffer.allocate(256);

    private String refusal(String controls, Message message) {
        encoder.configure(Settings.defaults().with("keyboard.controls", controls), line -> {});
        return encoder.encode(message, strokes.clear());
    }

    private int[] keys(String controls, Message message) {
        assertThat(refusal(controls, message)).isNull();
        return IntStream.range(0, message.wedge().length())
                .map(i -> strokes.getInt(Integer.BYTES * i))
                .filter(stroke -> stroke != Stroke.NONE)
                .toArray();
    }

    private IntStream allowedControls(String controls) {
        return IntStream.rangeClosed(0, 0x9f)
                .filter(Character::isISOControl)
                .filter(control -> refusal(controls, LabelMessage.of(Character.toString(control))) == null);
    }

    @Test
    void theSettingDecidesWhichControlBytesALabelMayType() {
        assertThat(allowedControls("none")).isEmpty();
        assertThat(allowedControls("safe")).containsExactly(9, 10, 13, 29);
        assertThat(allowedControls("all")).hasSize(33).contains(0, 31, 127);
    }

    @Test
    void groupSeparatorIsCtrlBracketAndALineBreakIsOneEnter() {
        assertThat(keys("safe", LabelMessage.of("A\035\r\n\t")))
                .containsExactly(30 | Stroke.SHIFT, 27 | Stroke.CTRL, Stroke.ENTER, Stroke.TAB, Stroke.ENTER);
    }

    @Test
    void settingsMayPressWhatLabelsMayNot() {
        assertThat(keys("none", LabelMessage.of("\002", "a", Key.F5))).containsExactly(48 | Stroke.CTRL, 30, 63);
    }

    @Test
    void aLabelThatSpellsAKeyDoesNotPressIt() {
        assertThat(refusal("safe", LabelMessage.of(Key.F5.text())))
                .isEqualTo("keyboard.controls=safe forbids U+001B at position 1");
        assertThat(keys("all", LabelMessage.of(Key.F5.text()))).hasSize(6).doesNotContain(Stroke.of(Key.F5));
    }

    @Test
    void anUntypableCharacterIsNamed() {
        assertThat(refusal("safe", LabelMessage.of("café")))
                .startsWith("keyboard.layout us cannot type U+00E9 at position 4 (switch both");
    }

    @Test
    void everyKeyAndEveryAsciiCharacterHasItsOwnUsbReport() {
        Layout us = Layout.named("us");
        IntStream all = IntStream.concat(
                IntStream.range(' ', 0x7f).map(character -> us.strokes((char) character)),
                Arrays.stream(Key.values()).mapToInt(Stroke::of));
        assertThat(all.map(stroke -> BootReport.usage(stroke) << 8 | BootReport.modifiers(stroke)))
                .doesNotHaveDuplicates()
                .allMatch(report -> report >= 0x400);
    }

    @Test
    void anUnknownLayoutIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> encoder.configure(Settings.defaults().with("keyboard.layout", "atlantis"), line -> {}));
    }
}
