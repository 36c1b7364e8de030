package org.scanwedge.hal.output;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Message;
import org.scanwedge.hal.device.Stall;

/** Messages as a printer words them, each in one write to a stream whose reader may stall. */
final class StreamOutput implements Output {
    private final MessagePrinter printer;
    private final Stall stall = new Stall();

    StreamOutput(MessagePrinter printer) {
        this.printer = printer;
    }

    @Override
    public @Nullable String encode(Message message, ByteBuffer encoded) {
        Utf8.put(printer.word(message, message.symbology().key()), encoded);
        return null;
    }

    @Override
    public @Nullable String encodeNoRead(Message message, ByteBuffer encoded) {
        Utf8.put(printer.word(message, ""), encoded);
        return null;
    }

    @Override
    public boolean isStalled() {
        return stall.isStalled();
    }

    @Override
    public boolean isFast() {
        return true;
    }

    @Override
    public void attend() {}

    /** One piece, so its characters need no counting. */
    @Override
    public int write(ByteBuffer encoded) {
        stall.beginWait();
        printer.write(encoded);
        stall.endWait();
        return 0;
    }

    @Override
    public void close() {}
}
