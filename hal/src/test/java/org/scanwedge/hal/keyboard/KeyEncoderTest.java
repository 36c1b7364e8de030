package org.scanwedge.hal.keyboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.scanwedge.hal.keyboard.Stroke.ALT_GR;
import static org.scanwedge.hal.keyboard.Stroke.CTRL;
import static org.scanwedge.hal.keyboard.Stroke.ENTER;
import static org.scanwedge.hal.keyboard.Stroke.SHIFT;
import static org.scanwedge.hal.keyboard.Stroke.SPACE;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.Key;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.output.LabelMessage;

/** The layouts that need libxkbcommon are tried by system-tests/layouts.sh. */
class KeyEncoderTest {
    private final KeyEncoder encoder = new KeyEncoder();
    private final ByteBuffer strokes = ByteBuffer.allocate(256);

    /** The settings are those of the keyboard, such as "controls=all layout=de". */
    private String refusal(String keyboard, Message message) {
        Settings settings = Settings.defaults();
        for (String assignment : keyboard.split(" ")) {
            settings = settings.with(
                    "keyboard." + assignment.split("=")[0], assignment.split("=")[1]);
        }
        encoder.configure(settings, line -> {});
        return encoder.encode(message, strokes.clear());
    }

    private int[] keys(String keyboard, Message message) {
        assertThat(refusal(keyboard, message)).isNull();
        IntStream.Builder keys = IntStream.builder();
        strokes.flip();
        for (int character = 0; character < message.wedge().length(); character++) {
            for (int count = strokes.get(); count > 0; count--) {
                keys.add(strokes.getShort());
            }
        }
        assertThat(strokes.hasRemaining()).isFalse();
        return keys.build().toArray();
    }

    private IntStream allowedControls(String controls) {
        return IntStream.rangeClosed(0, 0x9f)
                .filter(Character::isISOControl)
                .filter(control ->
                        refusal("controls=" + controls, LabelMessage.of(Character.toString(control))) == null);
    }

    @Test
    void theSettingDecidesWhichControlBytesALabelMayType() {
        assertThat(allowedControls("none")).isEmpty();
        assertThat(allowedControls("safe")).containsExactly(9, 10, 13, 29);
        assertThat(allowedControls("all")).hasSize(33).contains(0, 31, 127);
        assertThat(allowedControls("Safe,x1b,X1E,x04")).containsExactly(4, 9, 10, 13, 27, 29, 30);
        assertThat(allowedControls("x1D")).containsExactly(29);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "safe,", "safe,x41", "safe,1B", "x1", "x1BB", "some"})
    void aBadListOfControlsIsRefused(String list) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Settings.defaults().with("keyboard.controls", list))
                .withMessageContaining("such as safe,x1B");
    }

    @Test
    void groupSeparatorIsCtrlBracketAndALineBreakIsOneEnter() {
        assertThat(keys("controls=safe", LabelMessage.of("A\035\r\n\t")))
                .containsExactly(30 | SHIFT, 27 | CTRL, ENTER, Stroke.TAB, ENTER);
    }

    @Test
    void settingsMayPressWhatLabelsMayNot() {
        assertThat(keys("controls=none", LabelMessage.of("\002", "a", Key.F5))).containsExactly(48 | CTRL, 30, 63);
        assertThat(keys("controls=none", LabelMessage.of("", "a", Key.BACKTAB))).containsExactly(30, 15 | Stroke.SHIFT);
    }

    @Test
    void aLabelThatSpellsAKeyDoesNotPressIt() {
        assertThat(refusal("controls=safe", LabelMessage.of(Key.F5.text())))
                .isEqualTo("keyboard.controls=safe forbids U+001B at position 1");
        assertThat(keys("controls=all", LabelMessage.of(Key.F5.text())))
                .hasSize(6)
                .doesNotContain(Stroke.of(Key.F5));
    }

    @Test
    void windowsGetsItsOwnDeadKeysAndGroupSeparator() {
        assertThat(keys("host=windows layout=fr", LabelMessage.of("~aê\035")))
                .containsExactly(3 | ALT_GR, SPACE, 16, 26, 18, 27 | CTRL, ENTER);
        assertThat(keys("host=windows layout=br", LabelMessage.of("/\035")))
                .containsExactly(16 | ALT_GR, 39 | CTRL, ENTER);
    }

    @ParameterizedTest
    @CsvSource({"us,é,0233", "us,€,0128", "us,'\035',029", "it,~,0126", "de,ø,0248", "de,'\036',030"})
    void aKeypadCodeIsZeroAndTheDecimalCode(String layout, String character, String digits) {
        assertThat(keys("fallback=alt controls=all layout=" + layout, LabelMessage.of(character)))
                .containsExactly(IntStream.concat(digits.chars().map(c -> Stroke.keypad(c - '0')), IntStream.of(ENTER))
                        .toArray());
    }

    @Test
    void theCodePageIsThatOfTheLayout() {
        assertThat(Fallback.KeypadCode.of("ru(phonetic)").characters().charAt(198))
                .isEqualTo('Ж');
        assertThat(Fallback.KeypadCode.of("jp").put('é', strokes)).isFalse();
    }

    @Test
    void unicodeInputIsHexadecimalBetweenCtrlShiftUAndSpace() {
        assertThat(keys("fallback=unicode", LabelMessage.of("😀", "é", Key.ENTER)))
                .containsExactly(22 | CTRL | SHIFT, 2, 33, 7, 11, 11, SPACE, 22 | CTRL | SHIFT, 18, 10, SPACE, ENTER);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fallback=refuse        | café | keyboard.layout us cannot type U+00E9 at position 4 (switch both
            host=windows layout=it | a~   | keyboard.layout it on Windows cannot type U+007E at position 2
            fallback=alt           | Ж    | keyboard.layout us on Windows cannot type U+0416 at position 1 (it has no keypad
            fallback=alt           | a\002b | keyboard.controls=safe forbids U+0002
            fallback=unicode       | a\205b | keyboard.controls=safe forbids U+0085
            """)
    void whatCannotBeTypedIsNamed(String keyboard, String data, String refusal) {
        assertThat(refusal(keyboard, LabelMessage.of(data))).startsWith(refusal);
    }

    @Test
    void everyKeyAndEveryAsciiCharacterHasItsOwnUsbReport() {
        KeyboardLayout us = KeyboardLayout.named("us", KeyboardLayout.Host.LINUX);
        IntStream all = IntStream.concat(
                IntStream.concat(
                        IntStream.range(' ', 0x7f)
                                .map(character -> us.way(character).stroke()),
                        Arrays.stream(Key.values()).mapToInt(Stroke::of)),
                IntStream.concat(IntStream.range(0, 10).map(Stroke::keypad), IntStream.of(Stroke.RO, Stroke.YEN)));
        assertThat(all.map(stroke -> Byte.toUnsignedInt(BootReport.usage(stroke)) << 8 | BootReport.modifiers(stroke)))
                .doesNotHaveDuplicates()
                .allMatch(report -> report >= 0x400);
    }

    @Test
    void anUnknownLayoutIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> refusal("layout=atlantis", LabelMessage.of("a")));
    }
}
