package org.scanwedge.recordings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureTest {
    private static List<String> read(String file) throws IOException {
        return ScanLog.read(file.getBytes(ISO_8859_1));
    }

    private static byte[] encode(BufferedImage picture, String format) throws IOException {
        var out = new ByteArrayOutputStream();
        ImageIO.write(picture, format, out);
        return out.toByteArray();
    }

    @Test
    void readsPlainAndRawGreyMaps() throws IOException {
        assertThat(read("P2\r\n# note\r\n2 2\r\n999\r\n1 999\r\n3 4")).containsExactly("@0 [1, 999]", "@10 [3, 4]");
        assertThat(read("P5 2 1 255\n\n\377\n")).containsExactly("@0 [10, 255]");
        assertThat(read("P5 1 1 65535\n\1\2")).containsExactly("@0 [258]");
    }

    @Test
    void refusesDamagedGreyMaps() {
        assertThatIOException()
                .isThrownBy(() -> read("P5 1 2 999\nabc"))
                .withMessage("a: row 2: the file is cut short");
        assertThatIOException().isThrownBy(() -> read("P5 99999999999 1 9\n")).withMessageContaining("1 to 32768");
        assertThatIOException().isThrownBy(() -> read("P2 1 1 9 x")).withMessageContaining("a sample must be");
        assertThatIOException().isThrownBy(() -> read("P2 1 1 9 1 2")).withMessageContaining("more data");
    }

    @Test
    void scalesSixteenBitsToTheLightestLevelWithoutBendingThem() throws IOException {
        var picture = new BufferedImage(2, 1, BufferedImage.TYPE_USHORT_GRAY);
        picture.getRaster().setPixels(0, 0, 2, 1, new int[] {200, 1000});
        assertThat(ScanLog.read(encode(picture, "png"))).containsExactly("@0 [51, 255]");
    }

    @Test
    void takesTransparencyForPaper() throws IOException {
        var picture = new BufferedImage(3, 1, BufferedImage.TYPE_INT_ARGB);
        picture.setRGB(0, 0, 3, 1, new int[] {0, 0xFF000000, 0xFF808080}, 0, 3);
        assertThat(ScanLog.read(encode(picture, "png"))).containsExactly("@0 [255, 0, 128]");
    }

    @Test
    void turnsAPhotographAsItsExifNoteSays() throws IOException {
        byte[] jpeg = encode(new BufferedImage(8, 2, BufferedImage.TYPE_INT_RGB), "jpeg");
        var turned = new ByteArrayOutputStream();
        turned.write(jpeg, 0, 20);
        turned.write(HexFormat.of().parseHex("ffe1001e457869660000" + "4d4d002a000000080001011200030000000100060000"));
        turned.write(jpeg, 20, jpeg.length - 20);
        assertThat(ScanLog.read(jpeg)).hasSize(2);
        assertThat(ScanLog.read(turned.toByteArray())).hasSize(8);
    }

    /** The stored rows are 1 2 3 and 4 5 6. */
    @ParameterizedTest
    @CsvSource({
        "1,123 456",
        "2,321 654",
        "3,654 321",
        "4,456 123",
        "5,14 25 36",
        "6,41 52 63",
        "7,63 52 41",
        "8,36 25 14",
        "9,123 456"
    })
    void turnsAPngAsItsExifChunkSays(int orientation, String rows) throws IOException {
        var picture = new BufferedImage(3, 2, BufferedImage.TYPE_BYTE_GRAY);
        picture.getRaster().setPixels(0, 0, 3, 2, new int[] {1, 2, 3, 4, 5, 6});
        byte[] png = encode(picture, "png");
        int afterHeader = 33;
        var turned = new ByteArrayOutputStream();
        turned.write(png, 0, afterHeader);
        turned.write(HexFormat.of()
                .parseHex("0000001665584966" + "49492a0008000000010012010300010000000" + orientation + "000000"
                        + "00000000"));
        turned.write(png, afterHeader, png.length - afterHeader);
        assertThat(ScanLog.read(turned.toByteArray()))
                .map(line -> line.replaceAll("@\\d+|\\D", ""))
                .containsExactly(rows.split(" "));
    }

    @Test
    void refusesATruncatedPicture() throws IOException {
        byte[] png = encode(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png");
        assertThatIOException()
                .isThrownBy(() -> ScanLog.read(Arrays.copyOf(png, 40)))
                .withMessageStartingWith("a: cannot read the picture");
    }
}
