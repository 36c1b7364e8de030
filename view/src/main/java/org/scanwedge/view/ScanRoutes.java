package org.scanwedge.view;

import static java.net.HttpURLConnection.HTTP_CONFLICT;

import java.io.IOException;
import org.scanwedge.view.history.Download;
import org.scanwedge.view.history.KeptScan;
import org.scanwedge.view.http.Exchange;
import org.scanwedge.view.http.JsonText;
import org.scanwedge.view.http.Refusal;
import org.scanwedge.view.optics.Outline;
import org.scanwedge.view.optics.Scene;
import org.scanwedge.view.watch.Observer;
import org.scanwedge.view.watch.Watch;

/** Gives the page what the scanner sees. The page asks for a scene when it has drawn the last, so a slow one gets fewer. */
final class ScanRoutes {
    private static final int PATIENCE_MS = 1000;

    private final Observer observer;

    ScanRoutes(Observer observer) {
        this.observer = observer;
    }

    /** Waits for another scene than the query's {@code after}. A frame is a JPEG, with its JSON in a header. */
    void answerScene(Exchange exchange) throws IOException, InterruptedException {
        String after = exchange.query("after");
        Watch.Shown shown =
                observer.watch().awaitScene(after.matches("-?\\d{1,18}") ? Long.parseLong(after) : 0, PATIENCE_MS);
        if (shown == null) {
            exchange.answerNothing();
            return;
        }
        Scene scene = shown.scene();
        JsonText json = new JsonText()
                .put("id", Long.toString(shown.atMs()))
                .put("kind", scene.kind() == KeptScan.Kind.CUT_SHORT ? KeptScan.Kind.COUNTS : scene.kind())
                .put("width", scene.width())
                .put("height", scene.height())
                .put(
                        "outlines",
                        scene.outlines().stream().map(ScanRoutes::outline).toList());
        if (scene.kind() == KeptScan.Kind.FRAME) {
            exchange.with("Scene", json.toString()).answer("image/jpeg", scene.jpeg());
        } else {
            exchange.answer(json.put("fullScale", scene.fullScale()).put("values", scene.values()));
        }
    }

    private static JsonText outline(Outline outline) {
        return new JsonText().put("place", outline.place()).put("reads", outline.reads());
    }

    void answerRecording(Exchange exchange) throws IOException {
        try (Download download = begin()) {
            download.writeTo(exchange.answerFile("scanwedge" + download.ending()));
        }
    }

    private Download begin() {
        Watch watch = observer.current();
        if (watch == null) {
            throw new Refusal(HTTP_CONFLICT, "scans are kept only while the page is open");
        }
        try {
            return new Download(watch.history());
        } catch (IllegalStateException e) {
            throw new Refusal(HTTP_CONFLICT, String.valueOf(e.getMessage()));
        }
    }
}
