package org.scanwedge.hal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.camera.CameraOptions;
import org.scanwedge.hal.camera.CameraSource;
import org.scanwedge.hal.camera.CameraWithBoard;
import org.scanwedge.hal.camera.FrameSize;
import org.scanwedge.hal.device.LedBeeper;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scanner.ReadingClock;
import org.scanwedge.hal.scanner.Source;
import org.scanwedge.hal.serial.Protocol;
import org.scanwedge.hal.serial.SerialSource;

/** The options of a builder that choose its {@link Devices}. Null is what has not been given. */
final class Inputs {
    final List<String> cameraArguments = new ArrayList<>();

    @Nullable
    String port;

    @Nullable
    Protocol protocol;

    @Nullable
    Integer baud;

    @Nullable
    String camera;

    @Nullable
    FrameSize size;

    @Nullable
    Path beeperDevice;

    /** In place of a port. */
    private @Nullable InputStream stream;

    /** In place of all the rest. */
    private @Nullable Devices simulated;

    static Inputs of(InputStream stream) {
        Inputs inputs = new Inputs();
        inputs.stream = Objects.requireNonNull(stream, "stream");
        return inputs;
    }

    static Inputs of(Source source, LongSupplier clockMs) {
        Inputs inputs = new Inputs();
        inputs.simulated = new Devices(source, clockMs, null);
        return inputs;
    }

    /** {@return what JSON gives as a message's source} */
    String name() {
        return camera != null ? camera : Objects.requireNonNullElse(port, SerialSource.STANDARD_INPUT);
    }

    Devices open(Counters counters, Consumer<CharSequence> log) throws IOException {
        if (simulated != null) {
            return simulated;
        }
        requireEffect();
        ReadingClock clock = ReadingClock.system();
        Source source;
        if (camera == null) {
            source = board(clock, counters, log);
        } else {
            CameraOptions options = new CameraOptions(camera, size, List.copyOf(cameraArguments));
            CameraSource frames = CameraSource.on(options, clock, counters, log);
            source = hasBoard() ? new CameraWithBoard(frames, board(clock, new Counters(), log)) : frames;
        }
        return new Devices(source, clock::nowMs, beeperDevice == null ? null : new LedBeeper(beeperDevice, log));
    }

    private boolean hasBoard() {
        return port != null || stream != null;
    }

    private SerialSource board(ReadingClock clock, Counters counters, Consumer<CharSequence> log) {
        Protocol spoken = Objects.requireNonNullElse(protocol, Protocol.FRAMES);
        return port == null
                ? SerialSource.on("the stream", Objects.requireNonNull(stream), spoken, clock, counters, log)
                : SerialSource.on(port, baud == null ? spoken.defaultBaud() : baud, spoken, clock, counters, log);
    }

    private void requireEffect() {
        if (camera == null && (size != null || !cameraArguments.isEmpty())) {
            throw new IllegalArgumentException("--size and --camera-option need --camera");
        }
        if (!hasBoard() && (baud != null || protocol != null)) {
            throw new IllegalArgumentException("--baud and --protocol need --port");
        }
        if (port != null && port.equals(camera)) {
            throw new IllegalArgumentException("--port and --camera cannot both be " + port);
        }
    }
}
