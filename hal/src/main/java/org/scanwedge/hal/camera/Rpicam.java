package org.scanwedge.hal.camera;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.scanwedge.hal.device.Streams;

/** A Raspberry Pi camera, through rpicam-vid, which writes bare I420: a plane of grey, then half as much colour. */
final class Rpicam implements CaptureProgram {
    /**
     * rpicam-vid pads each row to a multiple of 64 bytes, or of 128 on a Pi 5, and its output does not say which. So it is
     * asked only for widths that no model pads.
     */
    private static final int WIDTH_STEP = 128;

    /** Options that would change the layout of the output, or send it elsewhere. */
    private static final Set<String> OURS = Set.of("--width", "--height", "--codec", "--output", "-o", "--camera");

    private final int width;
    private final int height;
    private final List<String> command = new ArrayList<>();

    Rpicam(int number, FrameSize size, List<String> arguments) throws IOException {
        this(number, size, arguments, CaptureProgram.find("rpicam-apps-lite", "rpicam-vid", "libcamera-vid"));
    }

    Rpicam(int number, FrameSize size, List<String> arguments, String program) {
        for (String argument : arguments) {
            if (OURS.contains(argument.split("=", -1)[0])) {
                throw new IllegalArgumentException("rpicam-vid cannot be given " + argument
                        + ", which scanwedge sets; use --size WxH and --camera pi:N");
            }
        }
        width = WIDTH_STEP * Math.max(1, (size.width() + WIDTH_STEP / 2) / WIDTH_STEP);
        height = size.height() & -2;
        command.addAll(List.of(program, "--camera", "" + number, "--width", "" + width, "--height", "" + height));
        command.addAll(List.of("--timeout", "0", "--nopreview", "--codec", "yuv420", "--flush", "-o", "-"));
        command.addAll(arguments);
    }

    @Override
    public List<String> command() {
        return command;
    }

    @Override
    public Video read(InputStream output) {
        int pixels = width * height;
        byte[] colour = new byte[pixels / 2];
        return new Video(
                width,
                height,
                grey -> Streams.readFully(output, grey, pixels) && Streams.readFully(output, colour, colour.length));
    }

    @Override
    public String remedy(String errors) {
        if (errors.contains("Permission denied") || errors.contains("dmaHeap")) {
            return JOIN_VIDEO;
        }
        if (errors.contains("failed to acquire camera")) {
            return STOP_OTHER;
        }
        if (errors.contains("no cameras available") || errors.contains("camera is not available")) {
            return "'rpicam-vid --list-cameras' lists the cameras; with the power off, check both ends of the ribbon"
                    + " cable. For a USB camera, use --camera /dev/video0";
        }
        return "";
    }
}
