package org.scanwedge.recordings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.scans.DecoderFeed;

/** What a recording yields: the data of its messages, and its warnings followed by any flaw. */
record Decoded(List<String> data, List<String> remarks, long scans) {
    static Decoded of(String text) throws IOException {
        return of(text.getBytes(UTF_8));
    }

    static Decoded of(byte[] file) throws IOException {
        return of(file, Hints.NONE, Settings.defaults());
    }

    static Decoded of(byte[] file, Hints hints, Settings settings) throws IOException {
        List<String> data = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        var decoder = new Decoder(settings, message -> data.add(message.data().toString()));
        Contents contents = new RecordingReader("a", null, hints, new DecoderFeed(decoder), remarks::add, share -> {})
                .read(new ByteArrayInputStream(file));
        contents.flaw().ifPresent(flaw -> remarks.add(flaw.text()));
        return new Decoded(data, remarks, contents.scans());
    }
}
