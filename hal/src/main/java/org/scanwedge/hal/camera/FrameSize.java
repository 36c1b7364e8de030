package org.scanwedge.hal.camera;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanwedge.hal.recording.Y4mReader;

/** The pixels that a camera is asked for. A wrong size is an {@link IllegalArgumentException} with a message for users. */
public record FrameSize(int width, int height) {
    static final FrameSize USUAL = new FrameSize(1280, 960);

    private static final int LEAST_SIDE = 16;
    private static final Pattern TEXT = Pattern.compile("(\\d{1,9})[xX](\\d{1,9})");

    public FrameSize {
        if (Math.min(width, height) < LEAST_SIDE
                || Math.max(width, height) > Y4mReader.MAX_SIDE
                || width * height > Y4mReader.MAX_PIXELS) {
            throw new IllegalArgumentException(
                    "a frame has " + LEAST_SIDE + " to " + Y4mReader.MAX_SIDE + " pixels a side and "
                            + Y4mReader.MAX_PIXELS + " in all, and so cannot be " + width + "x" + height);
        }
    }

    public static FrameSize parse(String text) {
        Matcher size = TEXT.matcher(text);
        if (!size.matches()) {
            throw new IllegalArgumentException("a size is a width and a height in pixels, such as " + USUAL);
        }
        return new FrameSize(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
