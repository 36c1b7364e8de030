package org.scanwedge.hal.camera;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.device.FileKind;

/**
 * A camera as a user names it.
 *
 * @param source {@code pi}, {@code pi:N}, a V4L2 device, a Y4M file or named pipe, or {@code -}
 * @param size null for the default
 * @param arguments more for the capture program
 */
public record CameraOptions(String source, @Nullable FrameSize size, List<String> arguments) {
    private static final Pattern PI = Pattern.compile("pi(?::(\\d{1,3}))?");

    Camera camera() throws IOException {
        FrameSize asked = size == null ? FrameSize.USUAL : size;
        Matcher pi = PI.matcher(source);
        if (pi.matches()) {
            int number = pi.group(1) == null ? 0 : Integer.parseInt(pi.group(1));
            return new Capture(source, new Rpicam(number, asked, arguments));
        }
        if (isDevice()) {
            return new Capture(source, new Ffmpeg(Path.of(source), asked, arguments));
        }
        Camera video = Y4mInput.on(source);
        if (size != null || !arguments.isEmpty()) {
            throw new IllegalArgumentException("--size and --camera-option are for a capture program, and "
                    + video.name() + " is read as Y4M video, as it is");
        }
        return video;
    }

    /** A name under /dev, or a link, that leads nowhere is a camera that has yet to be plugged in. */
    private boolean isDevice() {
        Path path = Path.of(source).toAbsolutePath().normalize();
        boolean awaited = (path.startsWith("/dev") && !path.startsWith("/dev/shm")) || Files.isSymbolicLink(path);
        return !source.equals(Y4mInput.STANDARD_INPUT)
                && (Files.exists(path) ? FileKind.isCharacterDevice(source) : awaited);
    }
}
