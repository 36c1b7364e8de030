package org.scanwedge.recordings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest {
    private static List<String> read(String file) throws IOException {
        return ScanLog.read(file.getBytes(ISO_8859_1));
    }

    /** It shares no code with TwelveMonkeys' readers. */
    private static ImageWriter jdkWriter(String format) {
        var writers = new ArrayList<ImageWriter>();
        ImageIO.getImageWritersByFormatName(format).forEachRemaining(writers::add);
        return writers.get(writers.size() - 1);
    }

    private static byte[] encode(BufferedImage picture, String format) throws IOException {
        var out = new ByteArrayOutputStream();
        ImageWriter writer = jdkWriter(format);
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(picture);
        }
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
        turned.write(HexFormat.of()
                .parseHex("ffe10022457869660000" + "4d4d002a00000008000101120003000000010006000000000000"));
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
                .parseHex("0000001a65584966" + "49492a0008000000010012010300010000000" + orientation + "000000"
                        + "00000000" + "00000000"));
        turned.write(png, afterHeader, png.length - afterHeader);
        assertThat(ScanLog.read(turned.toByteArray()))
                .map(line -> line.replaceAll("@\\d+|\\D", ""))
                .containsExactly(rows.split(" "));
    }

    private static BufferedImage stripe(int type, int... levels) {
        var picture = new BufferedImage(levels.length, 1, type);
        picture.getRaster().setPixels(0, 0, levels.length, 1, levels);
        return picture;
    }

    @ParameterizedTest
    @ValueSource(strings = {"gif", "bmp", "tiff"})
    void readsOtherFormats(String format) throws IOException {
        assertThat(ScanLog.read(encode(stripe(BufferedImage.TYPE_BYTE_BINARY, 1, 0, 1), format)))
                .containsExactly("@0 [255, 0, 255]");
    }

    @Test
    void readsWebp() throws IOException {
        assertThat(ScanLog.read(HexFormat.of()
                        .parseHex("5249464620000000574542505650384c130000002f020000000f30fff33ffff31f78684144ff0300")))
                .containsExactly("@0 [255, 0, 255]");
    }

    @Test
    void readsLevelsThatAreFractions() throws IOException {
        var picture = ImageTypeSpecifier.createInterleaved(
                        ColorSpace.getInstance(ColorSpace.CS_GRAY), new int[1], DataBuffer.TYPE_FLOAT, false, false)
                .createBufferedImage(3, 1);
        picture.getRaster().setPixels(0, 0, 3, 1, new float[] {1, 0, 0.5f});
        assertThat(ScanLog.read(encode(picture, "tiff"))).containsExactly("@0 [255, 0, 127]");
    }

    private static byte[] sequence(String format, String compression) throws IOException {
        var file = new ByteArrayOutputStream();
        ImageWriter writer = jdkWriter(format);
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        options.setCompressionType(compression);
        try (var out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int page = 0; page < 2; page++) {
                writer.writeToSequence(
                        new IIOImage(stripe(BufferedImage.TYPE_BYTE_BINARY, page, 0, 1), null, null), options);
            }
            writer.endWriteSequence();
        }
        return file.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"CCITT T.4", "CCITT T.6", "LZW"})
    void readsEveryPageOfATiff(String compression) throws IOException {
        assertThat(ScanLog.read(sequence("tiff", compression)))
                .containsExactly("@0 [0, 0, 255]", "@1000 [255, 0, 255]");
    }

    @Test
    void saysThatPagesAreMissing() throws IOException {
        byte[] tiff = encode(stripe(BufferedImage.TYPE_BYTE_GRAY, 7), "tiff");
        var bytes = ByteBuffer.wrap(tiff);
        bytes.putInt(bytes.getInt(4) + 2 + 12 * bytes.getShort(bytes.getInt(4)), 9999);
        assertThat(ScanLog.read(tiff)).contains("@0 [7]", "a: the file is cut short, and pages are missing");
    }

    @Test
    void saysThatAnAnimationHasMoreFrames() throws IOException {
        assertThat(ScanLog.read(sequence("gif", "LZW")))
                .hasSize(2)
                .contains("@0 [0, 0, 255]")
                .anyMatch(line -> line.startsWith("a: only the first frame"));
    }

    @Test
    void readsAWebcamsJpegWithoutHuffmanTables() throws IOException {
        var picture = new BufferedImage(16, 8, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(3, 3, 0xFF8040);
        byte[] jpeg = encode(picture, "jpeg");
        String whole = new String(jpeg, ISO_8859_1);
        String bare = whole.substring(0, whole.indexOf("\377\304")) + whole.substring(whole.indexOf("\377\332"));
        assertThat(read(bare)).isEqualTo(ScanLog.read(jpeg));
    }

    @Test
    void refusesATruncatedPicture() throws IOException {
        byte[] png = encode(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png");
        assertThatIOException()
                .isThrownBy(() -> ScanLog.read(Arrays.copyOf(png, 40)))
                .withMessageStartingWith("a: cannot read the picture");
    }
}
