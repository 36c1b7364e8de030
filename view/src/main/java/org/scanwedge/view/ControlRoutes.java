package org.scanwedge.view;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.catalogue.Catalogue;
import org.scanwedge.engine.settings.Choice;
import org.scanwedge.engine.settings.Definition;
import org.scanwedge.engine.settings.General;
import org.scanwedge.engine.settings.Group;
import org.scanwedge.hal.monitor.Internals;
import org.scanwedge.hal.scanner.HostCommand;
import org.scanwedge.view.http.Exchange;
import org.scanwedge.view.http.JsonText;
import org.scanwedge.view.http.Refusal;

/** Lets the page see and change the settings, and work the trigger. The PIN goes only from the page to the scanner. */
final class ControlRoutes {
    private static final int PATIENCE_SECONDS = 10;

    private final Internals scanner;

    ControlRoutes(Internals scanner) {
        this.scanner = scanner;
    }

    void listSettings(Exchange exchange) throws IOException {
        Settings settings = scanner.core().settings();
        Path config = scanner.config();
        exchange.answer(new JsonText()
                .put("readOnly", isReadOnly(settings))
                .put("locked", !settings.get(General.LOCK.key()).isEmpty())
                .put("file", config == null ? null : config.toString())
                .put(
                        "groups",
                        Catalogue.GROUPS.stream()
                                .map(group -> group(group, settings))
                                .toList()));
    }

    private static JsonText group(Group group, Settings settings) {
        return new JsonText()
                .put("title", group.title())
                .put("summary", group.summary())
                .put(
                        "settings",
                        group.definitions().stream()
                                .map(one -> setting(one, settings))
                                .toList());
    }

    private static JsonText setting(Definition definition, Settings settings) {
        boolean secret = definition.equals(General.LOCK);
        return new JsonText()
                .put("key", definition.key())
                .put("title", definition.title())
                .put("meaning", definition.meaning())
                .put("allowed", definition.allowed())
                .put("default", definition.defaultValue())
                .put("value", secret ? "" : settings.get(definition.key()))
                .put("secret", secret)
                .put("openEnded", definition.isOpenEnded())
                .put(
                        "choices",
                        definition.choices().stream().map(ControlRoutes::choice).toList());
    }

    private static JsonText choice(Choice choice) {
        return new JsonText()
                .put("value", choice.value())
                .put("title", choice.title())
                .put("explanation", choice.explanation());
    }

    /** Takes {@code key}, {@code value} and, while there is a lock, {@code pin}. */
    void changeSetting(Exchange exchange) throws IOException, InterruptedException {
        Map<String, String> form = exchange.form();
        String key = form.get("key");
        String value = form.get("value");
        if (key == null || value == null) {
            throw new Refusal(HTTP_BAD_REQUEST, "a change needs a key and a value");
        }
        await(scanner.core().program(key, value, form.getOrDefault("pin", ""), "the live view"));
        exchange.answerNothing();
    }

    void checkPin(Exchange exchange) throws IOException, InterruptedException {
        await(scanner.core().admit(exchange.form().getOrDefault("pin", "")));
        exchange.answerNothing();
    }

    /** Takes {@code command}, which is {@code start} or {@code stop}. */
    void workTrigger(Exchange exchange) throws IOException {
        HostCommand command = switch (exchange.form().getOrDefault("command", "")) {
            case "start" -> HostCommand.START;
            case "stop" -> HostCommand.STOP;
            default -> throw new Refusal(HTTP_BAD_REQUEST, "the command is start or stop");
        };
        if (isReadOnly(scanner.core().settings())) {
            throw new Refusal(HTTP_FORBIDDEN, "programming is off, so the page is read-only");
        }
        scanner.core().command(command);
        exchange.answerNothing();
    }

    private static boolean isReadOnly(Settings settings) {
        return !Boolean.parseBoolean(settings.get(General.PROGRAMMING.key()));
    }

    private static void await(Future<?> request) throws InterruptedException {
        try {
            request.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new Refusal(HTTP_BAD_REQUEST, String.valueOf(cause.getMessage()));
        } catch (TimeoutException e) {
            request.cancel(false);
            throw new Refusal(HTTP_UNAVAILABLE, "the scanner does not answer");
        }
    }
}
