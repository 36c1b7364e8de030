package org.scanwedge.view.http;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The JDK's HTTP server, with limits, behind a {@link Gate}. */
public final class Server implements AutoCloseable {
    /** The JDK reads these once, as its first server is made. Each connection has at most one thread. */
    private static final Map<String, String> LIMITS = Map.of(
            "jdk.httpserver.maxConnections", "32",
            "sun.net.httpserver.maxReqHeaders", "64",
            "sun.net.httpserver.maxReqHeaderSize", "16384",
            "sun.net.httpserver.maxReqTime", "10",
            "sun.net.httpserver.maxRspTime", "120",
            "sun.net.httpserver.nodelay", "true");

    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                            + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
            "Cross-Origin-Resource-Policy", "same-origin",
            "X-Content-Type-Options", "nosniff",
            "Referrer-Policy", "same-origin",
            "Cache-Control", "no-store");

    private final HttpServer http;
    private final Gate gate;
    private final String host;
    private final Map<String, Route> routes = new HashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "view-request");
        thread.setDaemon(true);
        return thread;
    });

    /** Who may have an answer. */
    public enum Access {
        /** It is the same for every scanner. */
        ANYONE,
        /** With the token, if there is one; also by a link from another site. */
        LINKED,
        /** With the token, and from no other site. */
        OWN_PAGE
    }

    /** Answers a request, or throws a {@link Refusal}. */
    public interface Handler {
        void handle(Exchange exchange) throws IOException, InterruptedException;
    }

    private record Route(Access access, Handler handler) {}

    /** Takes the address. Requests wait until {@link #start}. */
    public Server(InetSocketAddress address) throws IOException {
        LIMITS.forEach(System.getProperties()::putIfAbsent);
        http = HttpServer.create(address, 0);
        gate = new Gate(address);
        String name = address.getAddress().isAnyLocalAddress() ? Gate.machineName() : address.getHostString();
        host = name.contains(":") ? "[" + name + "]" : name;
    }

    /** What to open in a browser, with the token. */
    public String url() {
        return "http://" + host + ":" + http.getAddress().getPort() + "/"
                + (gate.token().isEmpty() ? "" : "?token=" + gate.token());
    }

    /** Takes a method and a path, as in {@code GET /state}. */
    public void route(String request, Access access, Handler handler) {
        routes.put(request, new Route(access, handler));
    }

    public void start() {
        http.createContext("/", this::serve);
        http.setExecutor(threads);
        http.start();
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdownNow();
    }

    /** After an exception the server drops the connection, so that no download that was cut short looks whole. */
    private void serve(HttpExchange request) throws IOException {
        Exchange exchange = new Exchange(request);
        HEADERS.forEach(exchange::with);
        try {
            admit(request, exchange).handle(exchange);
        } catch (Refusal refusal) {
            exchange.refuse(refusal);
        } catch (InterruptedException e) {
            throw new IOException("the view is closing", e);
        }
        request.close();
    }

    private Handler admit(HttpExchange request, Exchange exchange) {
        gate.requireOwnHost(
                request.getRequestHeaders(), request.getLocalAddress().getAddress());
        Route route = routes.get(
                request.getRequestMethod() + " " + request.getRequestURI().getRawPath());
        if (route == null) {
            throw new Refusal(HttpURLConnection.HTTP_NOT_FOUND, "there is no such page");
        }
        if (route.access() != Access.ANYONE) {
            gate.requireToken(exchange.query("token"));
        }
        if (route.access() == Access.OWN_PAGE) {
            gate.requireOwnOrigin(request.getRequestHeaders());
        }
        return route.handler();
    }
}
