package org.scanwedge.hal.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.keyboard.KeyEncoder;
import org.scanwedge.hal.keyboard.Typist;

/** Messages as keystrokes. */
final class KeyboardOutput implements Output {
    private final KeyEncoder encoder = new KeyEncoder();
    private final Typist typist;
    private final Consumer<String> log;

    KeyboardOutput(Typist typist, Consumer<String> log) {
        this.typist = typist;
        this.log = log;
    }

    @Override
    public void configure(Settings settings) {
        encoder.configure(settings, log);
        typist.configure(Integer.parseInt(settings.get("keyboard.delay-ms")), encoder);
    }

    @Override
    public @Nullable String encode(Message message, ByteBuffer encoded) {
        return encoder.encode(message, encoded);
    }

    @Override
    public boolean isStalled() {
        return typist.isStalled();
    }

    @Override
    public void attend() throws IOException {
        typist.attend();
    }

    @Override
    public int write(ByteBuffer encoded) throws IOException {
        typist.type(encoded);
        return 1;
    }

    @Override
    public void endMessage() throws IOException {
        typist.endMessage();
    }

    @Override
    public void close() {
        typist.close();
    }
}
