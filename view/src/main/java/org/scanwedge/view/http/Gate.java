package org.scanwedge.view.http;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps out other sites that the user's browser visits, and off loopback, whoever lacks the token. */
final class Gate {
    private static final int TOKEN_BYTES = 16;
    private static final Pattern HOST = Pattern.compile("(\\[[0-9a-f:.]+]|[^:\\[\\]]+)(:\\d{1,5})?");
    private static final Path MACHINE_NAME = Path.of("/proc/sys/kernel/hostname");

    /** No other site can make one of these its own, as it can any other name by pointing that at this machine. */
    private final Set<String> names = new HashSet<>(List.of("localhost", "127.0.0.1", "[::1]"));

    private final String token;

    Gate(InetSocketAddress address) {
        names.add(address.getHostString().toLowerCase(Locale.ROOT));
        if (address.getAddress().isLoopbackAddress()) {
            token = "";
        } else {
            byte[] random = new byte[TOKEN_BYTES];
            new SecureRandom().nextBytes(random);
            token = HexFormat.of().formatHex(random);
            names.addAll(List.of(machineName(), machineName() + ".local"));
        }
    }

    /** The JDK's way to ask waits for a name server. */
    static String machineName() {
        try {
            return Files.readString(MACHINE_NAME).strip().toLowerCase(Locale.ROOT);
        } catch (IOException e) {
            return "localhost";
        }
    }

    /** Empty on loopback. */
    String token() {
        return token;
    }

    /** Any port will do, since a tunnel's end may have another. */
    void requireOwnHost(Headers request, InetAddress reached) {
        List<String> hosts = request.getOrDefault("Host", List.of());
        Matcher host = HOST.matcher(hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "");
        if (!host.matches() || !(names.contains(host.group(1)) || spells(host.group(1), reached))) {
            throw new Refusal(
                    HTTP_FORBIDDEN, "that is not this scanner's name; use the address that it printed at start");
        }
    }

    private static boolean spells(String host, InetAddress address) {
        try {
            // What is in brackets is parsed, and never looked up.
            return host.startsWith("[")
                    ? InetAddress.getByName(host).equals(address)
                    : host.equals(address.getHostAddress());
        } catch (UnknownHostException e) {
            return false;
        }
    }

    /** A browser names the origin of every change, and most say where other requests come from. A script says neither. */
    void requireOwnOrigin(Headers request) {
        String origin = request.getFirst("Origin");
        String site = request.getFirst("Sec-Fetch-Site");
        if ((origin != null && !origin.equalsIgnoreCase("http://" + request.getFirst("Host")))
                || (site != null && !site.equals("same-origin") && !site.equals("none"))) {
            throw new Refusal(HTTP_FORBIDDEN, "a page of another origin may not use this scanner");
        }
    }

    void requireToken(String given) {
        if (!token.isEmpty() && !MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8))) {
            throw new Refusal(
                    HTTP_FORBIDDEN,
                    "the token is missing or wrong; use the address that the scanner printed at its last start");
        }
    }
}
