package org.scanwedge.view;

import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.scanwedge.hal.ScannerBuilder;
import org.scanwedge.hal.monitor.Internals;
import org.scanwedge.view.http.Server;
import org.scanwedge.view.http.Server.Access;
import org.scanwedge.view.watch.Observer;
import org.scanwedge.view.watch.Recent;

/** A page in the browser that shows what one scanner sees, and changes its settings. */
public final class LiveView implements AutoCloseable {
    private static final List<String> FILES =
            List.of("view.css", "view.js", "scanner.js", "scene.js", "reads.js", "settings.js", "icon.svg");

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "svg", "image/svg+xml");

    private static final int LOG_LINES = 8;

    private final Server server;
    private final Consumer<CharSequence> log;
    private final Recent<String> logged = new Recent<>(LOG_LINES);
    private volatile @Nullable Observer observer;

    private LiveView(Server server, Consumer<CharSequence> log) {
        this.server = server;
        this.log = log;
    }

    /**
     * Takes the address now, and serves the scanner that the builder opens. That scanner's log passes through the view.
     *
     * @throws IOException if it cannot listen there; its message is for users
     */
    public static LiveView of(ScannerBuilder scanner, ViewAddress address, Consumer<CharSequence> log)
            throws IOException {
        LiveView view = new LiveView(listen(address), log);
        scanner.monitor(view::serve).log(line -> {
            view.logged.add(line);
            log.accept(line);
        });
        return view;
    }

    private static Server listen(ViewAddress address) throws IOException {
        String failure = "the live view cannot listen on " + address + ": ";
        try {
            // Named as the user spelled it, which the JDK does not keep for an IPv6 address.
            byte[] number = InetAddress.getByName(address.host()).getAddress();
            return new Server(new InetSocketAddress(InetAddress.getByAddress(address.host(), number), address.port()));
        } catch (UnknownHostException e) {
            throw new IOException(failure + "there is no such host", e);
        } catch (BindException e) {
            throw new IOException(failure + e.getMessage(), e);
        } catch (IOException e) {
            throw new IOException(
                    failure + e.getMessage() + "; the service has no network without /usr/share/scanwedge/view.conf",
                    e);
        }
    }

    /** What to open in a browser, with the token if one is needed. */
    public String url() {
        return server.url();
    }

    private void serve(Internals scanner) {
        Observer attached = Observer.of(scanner, log);
        observer = attached;
        StateRoute state = new StateRoute(scanner, attached, logged);
        ScanRoutes scans = new ScanRoutes(attached);
        ControlRoutes controls = new ControlRoutes(scanner);
        server.route("GET /", Access.LINKED, file("index.html"));
        server.route("HEAD /", Access.LINKED, file("index.html"));
        FILES.forEach(name -> server.route("GET /" + name, Access.ANYONE, file(name)));
        server.route("GET /state", Access.OWN_PAGE, state::answer);
        server.route("GET /scene", Access.OWN_PAGE, scans::answerScene);
        server.route("GET /recording", Access.OWN_PAGE, scans::answerRecording);
        server.route("GET /settings", Access.OWN_PAGE, controls::listSettings);
        server.route("POST /settings", Access.OWN_PAGE, controls::changeSetting);
        server.route("POST /pin", Access.OWN_PAGE, controls::checkPin);
        server.route("POST /trigger", Access.OWN_PAGE, controls::workTrigger);
        server.start();
        log.accept("live view: " + url());
    }

    private static Server.Handler file(String name) {
        String type = Objects.requireNonNull(TYPES.get(name.substring(name.indexOf('.') + 1)));
        return exchange -> {
            try (InputStream in = Objects.requireNonNull(LiveView.class.getResourceAsStream(name))) {
                exchange.answer(type, in.readAllBytes());
            }
        };
    }

    @Override
    public void close() {
        server.close();
        Observer attached = observer;
        if (attached != null) {
            attached.end();
        }
    }
}
