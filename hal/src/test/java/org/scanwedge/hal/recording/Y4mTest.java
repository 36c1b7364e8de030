package org.scanwedge.hal.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Y4mTest {
    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(ISO_8859_1));
    }

    private static List<String> frames(InputStream in) throws IOException {
        var reader = new Y4mReader("clip", in);
        byte[] grey = new byte[reader.width() * reader.height()];
        List<String> frames = new ArrayList<>();
        while (reader.read(grey)) {
            frames.add(reader.timeMs() + " " + new String(grey, ISO_8859_1));
        }
        return frames;
    }

    @Test
    void whatIsWrittenIsReadWithoutThePaddingOfItsRows() throws IOException {
        var file = new ByteArrayOutputStream();
        var writer = new Y4mWriter(file);
        for (long timeMs : new long[] {-12, 0, 1_798_000_000_000L}) {
            writer.write(timeMs, "-abc..def".getBytes(ISO_8859_1), 1, 3, 2, 5);
        }
        assertThat(frames(new ByteArrayInputStream(file.toByteArray())))
                .containsExactly("-12 abcdef", "0 abcdef", "1798000000000 abcdef");
        assertThatIOException()
                .isThrownBy(() -> writer.write(0, new byte[4], 0, 2, 2, 2))
                .withMessageContaining("from 3x2 to 2x2");
    }

    @ParameterizedTest
    @CsvSource({"Cmono, 0", "Ip, 8", "C420jpeg XYSCSS=420JPEG, 8", "C411, 6", "C422, 12", "C444, 18"})
    void colourIsSkippedAtOddSizes(String format, int bytes) throws IOException {
        String frame = "FRAME\nabcdefghi" + "~".repeat(bytes);
        assertThat(frames(stream("YUV4MPEG2 W3 H3 F30000:1001 " + format + "\n" + frame.repeat(3))))
                .containsExactly("0 abcdefghi", "33 abcdefghi", "67 abcdefghi");
    }

    @Test
    void aFrameWithoutATimeFollowsTheLastWithOne() throws IOException {
        assertThat(frames(stream("YUV4MPEG2 W1 H1 F0:0 Cmono\nFRAME Ip Xms=500 Xa\naFRAME\nb")))
                .containsExactly("500 a", "540 b");
    }

    @ParameterizedTest
    @CsvSource({
        "RIFF, not Y4M",
        "YUV4MPEG2 W0 H4|, width from 1 to 16384",
        "YUV4MPEG2 W4|, height from 1",
        "YUV4MPEG2 W4 H99999999999|, height from 1",
        "YUV4MPEG2 W16000 H16000|, beyond 36000000",
        "YUV4MPEG2 W4 H4 C420p10|, 420p10",
        "YUV4MPEG2 W4 H4 Ffast|, frame rate",
        "YUV4MPEG2 W4 H4, longer than 1024",
        "YUV4MPEG2 W1 H1 Cmono|FRAME|ab, does not begin with FRAME",
        "YUV4MPEG2 W1 H1 Cmono|FRAME, longer than 1024",
        "YUV4MPEG2 W1 H1 Cmono|FRAME Xms=|, time of frame 1",
        "YUV4MPEG2 W1 H1 Cmono|FRAME Xms=1234567890123456789|, time of frame 1"
    })
    void aBadHeaderIsRefusedThoughTheStreamNeverEnds(String beginning, String cause) {
        var endless = new InputStream() {
            @Override
            public int read() {
                return ' ';
            }
        };
        assertThatIOException()
                .isThrownBy(() -> frames(new SequenceInputStream(stream(beginning.replace('|', '\n')), endless)))
                .withMessageStartingWith("clip: ")
                .withMessageContaining(cause);
    }

    @Test
    void aStreamThatEndsWithinAFrameSaysWhere() {
        assertThatIOException()
                .isThrownBy(() -> frames(stream("YUV4MPEG2 W2 H1 Cmono\nFRAME\nabFRAME\na")))
                .isInstanceOf(EOFException.class)
                .withMessage("clip: the video is cut short in frame 2");
    }

    @Test
    void aFrameAllocatesNothing() throws IOException {
        var reader = new Y4mReader("clip", stream("YUV4MPEG2 W2 H2\n" + "FRAME Xms=77\nabcd~~".repeat(1000)));
        var writer = new Y4mWriter(OutputStream.nullOutputStream());
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        byte[] grey = new byte[4];
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 10; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 100; i++) {
                reader.read(grey);
                writer.write(reader.timeMs(), grey, 0, 2, 2, 2);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
        assertThat(reader.timeMs()).isEqualTo(77);
    }
}
