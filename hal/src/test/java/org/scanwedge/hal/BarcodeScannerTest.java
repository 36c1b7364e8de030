package org.scanwedge.hal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.hal.serial.Protocol;
import org.scanwedge.hal.serial.Wire;
import org.scanwedge.hal.testing.Pty;

/** The public package, over pseudo-terminals. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BarcodeScannerTest implements ScannerListener {
    private static final Settings LEVEL =
            Settings.defaults().with("trigger", "level").with("trigger.timeout-ms", "0");
    private static final byte[] LABEL = Wire.scans(Protocol.FRAMES, Wire.label("AB12"), 6);
    private static final byte[] START = {0x16, 0x54, 0x0D};
    private static final byte[] STOP = {0x16, 0x55, 0x0D};

    private final Queue<Byte> unread = new ArrayDeque<>();
    private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> log = new LinkedBlockingQueue<>();

    @TempDir
    private Path folder;

    @Test
    void aProgramStartsAndStopsAttemptsAcrossAnUnplug() throws Exception {
        try (BarcodeScanner scanner = options().settings(LEVEL).open(this)) {
            assertThat(heard.take()).isEqualTo("closed");
            for (int plug = 0; plug < 2; plug++) {
                try (Pty board = board()) {
                    assertThat(heard.take()).isEqualTo("open");
                    scanner.startAttempt();
                    awaitFrame(board, 0x11, 1);
                    board.write(LABEL);
                    assertThat(heard.take()).isEqualTo("AB12");
                    awaitFrame(board, 0x11, 0);
                    scanner.startAttempt();
                    scanner.stopAttempt();
                    assertThat(heard.take()).isEqualTo("no read");
                    scanner.signalError();
                    awaitFrame(board, 0x10, 3);
                }
                assertThat(heard.take()).isEqualTo("closed");
            }
        }
        assertThat(log).last().asString().startsWith("stopped: ").contains("reads 2");
    }

    @Test
    void theBoardsTriggerActsInItsPlaceAmongTheScans() throws Exception {
        try (Pty board = board();
                BarcodeScanner scanner = options().settings(LEVEL).open(this)) {
            byte[] pull = Wire.trigger(true);
            byte[] release = Wire.trigger(false);
            for (byte[] bytes : new byte[][] {LABEL, pull, release, LABEL, pull, LABEL, release, pull, LABEL}) {
                board.write(bytes);
            }
            for (String wanted : new String[] {"open", "no read", "AB12", "AB12"}) {
                assertThat(heard.take()).isEqualTo(wanted);
            }
            scanner.close();
            assertThat(heard).isEmpty();
        }
    }

    @Test
    void aStreamIsDeliveredToItsEnd() throws Exception {
        try (BarcodeScanner scanner =
                BarcodeScanner.on(new ByteArrayInputStream(LABEL)).log(log::add).open(this)) {
            scanner.await();
        }
        assertThat(heard).containsExactly("open", "AB12");
    }

    @Test
    void closingEndsTheAttempt() throws Exception {
        try (Pty board = board();
                BarcodeScanner scanner = options().settings(LEVEL).open(this)) {
            scanner.startAttempt();
            awaitFrame(board, 0x11, 1);
            scanner.close();
            assertThat(heard).containsExactly("open", "no read");
        }
    }

    @Test
    void anAttemptTimesOutWhileNoScansCome() throws Exception {
        try (BarcodeScanner scanner =
                options().settings(LEVEL.with("trigger.timeout-ms", "1")).open(this)) {
            scanner.startAttempt();
            assertThat(heard.take() + ", " + heard.take()).isEqualTo("closed, no read");
        }
    }

    @Test
    void aSerialHostCommandsTheScannerThroughNoise() throws Exception {
        Path line = folder.resolve("host");
        try (Pty board = board();
                Pty host = new Pty(line);
                BarcodeScanner scanner = options()
                        .settings(LEVEL.with("output.no-read", "NR"))
                        .output("serial:" + line + "@115200")
                        .open(this)) {
            host.write(Wire.noise(new Random(1), 200_000));
            awaitFrame(board, 0x10, 0);
            host.write(START);
            host.write(STOP);
            assertThat(readLine(host)).isEqualTo("NR\n");
            awaitFrame(board, 0x11, 0);
            host.write(START);
            awaitFrame(board, 0x11, 1);
            board.write(LABEL);
            assertThat(readLine(host)).isEqualTo("]A0AB12\n");
            scanner.close();
            scanner.await();
        }
    }

    @Test
    void tenAttemptsInOneWriteGetTenAnswers() throws Exception {
        Path line = folder.resolve("host");
        try (Pty host = new Pty(line);
                BarcodeScanner scanner = options()
                        .settings(LEVEL.with("output.no-read", "NR"))
                        .output("serial:" + line + "@115200")
                        .open(this)) {
            host.write("\026T\r\026U\r".repeat(10).getBytes(US_ASCII));
            String answers = "";
            while (answers.length() < 30) {
                answers += readLine(host);
            }
            scanner.close();
            assertThat(answers).isEqualTo("NR\n".repeat(10));
            assertThat(heard).filteredOn("no read"::equals).hasSize(10);
        }
    }

    @Test
    void aSlowListenerKeepsTheBeamOn() throws Exception {
        CompletableFuture<Void> done = new CompletableFuture<>();
        try (Pty board = board();
                BarcodeScanner scanner = options().open(message -> {
                    heard.add("slow");
                    done.join();
                })) {
            board.write(Wire.trigger(false));
            board.write(LABEL);
            assertThat(heard.take()).isEqualTo("slow");
            for (int i = 0; i < 3; i++) {
                awaitFrame(board, 0x11, 1);
            }
            done.complete(null);
            awaitFrame(board, 0x10, 0);
            scanner.close();
        }
    }

    @Test
    void aListenerMayExitUnderAShutdownHookThatCloses() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process =
                new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Quitter.class.getName()).start();
        try {
            process.getOutputStream().write(LABEL);
            process.getOutputStream().flush();
            assertThat(process.waitFor(50, TimeUnit.SECONDS)).isTrue();
            assertThat(process.exitValue()).isEqualTo(7);
            assertThat(process.inputReader().lines()).containsExactly("]A0AB12");
        } finally {
            process.destroyForcibly();
        }
    }

    static final class Quitter {
        public static void main(String[] args) throws Exception {
            CompletableFuture<Void> hooked = new CompletableFuture<>();
            BarcodeScanner scanner = BarcodeScanner.on("-").output("stdout").open(message -> {
                hooked.join();
                System.exit(7);
            });
            Runtime.getRuntime().addShutdownHook(new Thread(scanner::close));
            hooked.complete(null);
        }
    }

    @Test
    void oneDeviceNamedTwiceIsRefused() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("board"));
        try (Pty board = board()) {
            board.write(LABEL);
            assertThatIllegalArgumentException()
                    .isThrownBy(
                            () -> options().output("serial:" + link + "@9600").open(this))
                    .withMessageContaining("are one device");
        }
    }

    @Test
    void aListenerThatThrowsGetsTheErrorSignalAndOneMayCloseItsScanner() throws Exception {
        CompletableFuture<BarcodeScanner> own = new CompletableFuture<>();
        try (Pty board = board()) {
            own.complete(options().open(message -> {
                if (message.data().length() == 4) {
                    Thread.currentThread().interrupt();
                    throw new AssertionError("no such item");
                }
                own.join().close();
            }));
            board.write(LABEL);
            awaitFrame(board, 0x10, 3);
            assertThat(log).anyMatch(line -> line.contains("no such item") && line.contains("]A0AB12"));
            board.write(Wire.scans(Protocol.FRAMES, Wire.label("21"), 6));
            own.join().await();
        }
    }

    @Test
    void badOptionsAreRefusedByName() throws Exception {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> options().protocol("morse"))
                .withMessageContaining("tcd1304");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> options().output("printer").open(this))
                .withMessageContaining("unknown output");
        Path config = Files.writeString(folder.resolve("config"), "trigger=edge\n");
        assertThatIOException()
                .isThrownBy(() -> options().config(config).open(this))
                .withMessageContaining(":1: trigger");
        Files.createFile(folder.resolve("board"));
        assertThatIOException().isThrownBy(() -> options().open(this)).withMessageContaining("not a serial port");
        assertThat(log).isEmpty();
    }

    @Override
    public void onMessage(Message message) {
        heard.add(message.data().toString());
    }

    @Override
    public void onNoRead() {
        heard.add("no read");
    }

    @Override
    public void onConnection(boolean open) {
        heard.add(open ? "open" : "closed");
    }

    private ScannerBuilder options() {
        return BarcodeScanner.on(folder.resolve("board").toString()).log(log::add);
    }

    private Pty board() throws Exception {
        unread.clear();
        return new Pty(folder.resolve("board"));
    }

    /** Skips the host's frames, seven bytes each, up to one of this type and body. */
    private void awaitFrame(Pty board, int type, int body) {
        byte[] frame = new byte[7];
        do {
            for (int i = 0; i < frame.length; i++) {
                while (unread.isEmpty()) {
                    for (byte next : board.read()) {
                        unread.add(next);
                    }
                }
                frame[i] = unread.remove();
            }
            for (int zero = frame[0]; zero < 6; ) {
                int distance = frame[zero];
                frame[zero] = 0;
                zero += distance;
            }
        } while (frame[1] != type || frame[3] != body);
    }

    private static String readLine(Pty host) {
        String line = "";
        while (!line.endsWith("\n")) {
            line += new String(host.read(), US_ASCII);
        }
        return line;
    }
}
