package org.scanwedge.view;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.scanwedge.hal.BarcodeScanner;
import org.scanwedge.simulator.testing.TestBench;

/** A scanner on a bench with its live view, and a plain client that can send any header. */
final class ViewedScanner implements AutoCloseable {
    final TestBench bench = new TestBench();
    final List<String> sent = new CopyOnWriteArrayList<>();
    final List<String> log = new CopyOnWriteArrayList<>();
    final LiveView view;
    final BarcodeScanner scanner;
    final int port;

    /** The body has a character for each byte. */
    record Answer(int status, String head, String body) {}

    ViewedScanner(String address, Path config) throws IOException {
        var builder = bench.scanner().config(config);
        view = LiveView.of(builder, ViewAddress.parse(address), line -> log.add(line.toString()));
        scanner = builder.open(message -> sent.add(message.wedge().toString()));
        port = Integer.parseInt(URI.create(view.url()).getAuthority().replaceFirst(".*:", ""));
    }

    Answer get(String target, String... headers) {
        return send("GET " + target, "", headers);
    }

    Answer post(String target, String form, String... headers) {
        return send("POST " + target, form, headers);
    }

    Answer set(String key, String value, String pin) {
        return post("/settings", "key=" + key + "&value=" + URLEncoder.encode(value, UTF_8) + "&pin=" + pin);
    }

    /** Keeps looking on, as the page does, and does something between, until the state holds a text. */
    String awaitState(String part, Runnable meanwhile) throws InterruptedException {
        String state = get("/state").body();
        while (!state.contains(part)) {
            meanwhile.run();
            Thread.sleep(50);
            state = get("/state").body();
        }
        return state;
    }

    private Answer send(String request, String body, String... headers) {
        String lines = String.join("\r\n", headers) + (headers.length > 0 ? "\r\n" : "");
        String host = lines.contains("Host:") ? "" : "Host: 127.0.0.1:" + port + "\r\n";
        String length = lines.contains("Content-Length:") ? "" : "Content-Length: " + body.length() + "\r\n";
        try (Socket socket = new Socket("127.0.0.1", port)) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.0\r\n" + host + lines + length + "\r\n" + body).getBytes(UTF_8));
            socket.shutdownOutput();
            String[] answer = new String(socket.getInputStream().readAllBytes(), ISO_8859_1).split("\r\n\r\n", 2);
            return new Answer(Integer.parseInt(answer[0].substring(9, 12)), answer[0], answer[1]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        scanner.close();
        view.close();
    }
}
