package org.scanwedge.hal.output;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.keyboard.KeyEncoder;
import org.scanwedge.hal.keyboard.Typist;

/** Messages as keystrokes. */
final class KeyboardOutlet implements Outlet {
    private final KeyEncoder encoder = new KeyEncoder();
    private final Typist typist;
    private final Consumer<String> log;

    KeyboardOutlet(Typist typist, Consumer<String> log) {
        this.typist = typist;
        this.log = log;
    }

    @Override
    public void configure(Settings settings) {
        typist.setDelayMs(Integer.parseInt(settings.get("keyboard.delay-ms")));
        encoder.configure(settings, log);
    }

    @Override
    public @Nullable String encode(Message message, int[] codes) {
        return encoder.encode(message, codes);
    }

    @Override
    public void attend() throws IOException {
        typist.attend();
    }

    @Override
    public void write(int code) throws IOException {
        typist.type(code);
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
