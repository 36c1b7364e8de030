package org.scanwedge.hal.serial;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scans.Retimed;
import org.scanwedge.hal.scans.ScanConsumer;

/** Reads a file of all the bytes that a board sent. It holds no pauses, and only {@code text} states times. */
public final class Dump {
    /** One reply of a sensor, since a file has no silence to frame them. */
    private static final int PIECE_BYTES = 2 * Tcd1304Receiver.PIXELS;

    private final Protocol protocol;
    private final Counters counters = new Counters();
    private final ByteSample sample = new ByteSample();
    private long dated;

    public Dump(Protocol protocol) {
        this.protocol = protocol;
    }

    public void read(InputStream in, ScanConsumer scans, boolean darkGround) throws IOException {
        Receiver receiver = protocol.receiver(
                protocol == Protocol.TEXT ? scans : new Retimed(scans, untold -> dated++ * ScanConsumer.INTERVAL_MS),
                (bytes, offset, length) -> {},
                new ScanClock(() -> 0),
                counters);
        receiver.setDarkGround(darkGround);
        byte[] piece = new byte[PIECE_BYTES];
        for (int length = fill(in, piece); length > 0; length = fill(in, piece)) {
            sample.add(piece, length);
            if (protocol == Protocol.TCD1304) {
                receiver.reset();
                receiver.receive(piece, 0, 0); // It takes only what it has asked for.
            }
            receiver.receive(piece, 0, length);
        }
        receiver.finish();
    }

    /** {@return how many frames, lines or replies were damaged} */
    public long damaged() {
        return counters.badFrames;
    }

    /** {@return the protocol that the bytes look like, if that is another one} */
    public Optional<Protocol> likelierProtocol() {
        return Optional.ofNullable(sample.likelierThan(protocol));
    }

    private int fill(InputStream in, byte[] piece) throws IOException {
        return protocol == Protocol.TCD1304 ? in.readNBytes(piece, 0, piece.length) : in.read(piece);
    }
}
