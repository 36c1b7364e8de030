package org.scanwedge.hal.device;

import com.fazecast.jSerialComm.SerialPort;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Loads the native parts of JNA and jSerialComm. Left alone, each uses a folder with a predictable name under /tmp, where
 * another user could plant a library. A failure is an IllegalArgumentException whose message is for users.
 */
public final class NativeLibraries {
    private static final int SIGHUP = 1;

    /** More than any system's {@code struct sigaction}. */
    private static final int SIGACTION_BYTES = 512;

    private static boolean jnaLoaded;
    private static boolean serialLoaded;

    private NativeLibraries() {}

    /** Loads JNA for the outputs that are made of Linux's devices. */
    public static void loadForLinuxDevices() {
        if (!Platform.isLinux()) {
            throw new IllegalArgumentException("keyboard and pos outputs need Linux; use stdout or serial:DEV here");
        }
        loadJna();
    }

    /** {@return whether this is Linux, and JNA has been loaded} */
    static synchronized boolean hasLinuxDevices() {
        return jnaLoaded && Platform.isLinux();
    }

    /** Loads jSerialComm, and undoes its making the whole process ignore SIGHUP. */
    public static synchronized void loadSerial() {
        if (serialLoaded) {
            return;
        }
        Pointer onHangUp = hangUpAction();
        // Even when it is told where its library is, it clears out its temporary folder.
        load("jSerialComm", "java.io.tmpdir", System.getProperty("jSerialComm.library.path"), SerialPort::getVersion);
        if (onHangUp != null) {
            Signals.sigaction(SIGHUP, onHangUp, null);
        }
        serialLoaded = true;
    }

    private static synchronized void loadJna() {
        if (!jnaLoaded) {
            // A folder that the user named for JNA stands.
            String folderProperty = "jna.tmpdir";
            load("JNA", folderProperty, System.getProperty(folderProperty), () -> Native.getNativeSize(int.class));
            jnaLoaded = true;
        }
    }

    private static @Nullable Pointer hangUpAction() {
        if (Platform.isWindows()) {
            return null;
        }
        try {
            loadJna();
        } catch (IllegalArgumentException e) {
            return null; // Serial ports work without JNA.
        }
        Memory action = new Memory(SIGACTION_BYTES);
        return Signals.sigaction(SIGHUP, null, action) == 0 ? action : null;
    }

    /** Runs a loader with its folder property on the folder that is given, or else on a new and private one. */
    private static void load(String name, String folderProperty, @Nullable String given, Runnable loader) {
        String before = System.getProperty(folderProperty);
        File own = null;
        try {
            own = given == null ? Files.createTempDirectory("scanwedge-").toFile() : null;
            System.setProperty(folderProperty, own == null ? given : own.getPath());
            loader.run();
        } catch (IOException | LinkageError e) {
            throw new IllegalArgumentException(
                    "cannot load " + name + "'s native library (" + e.getMessage() + "); name a folder that allows"
                            + " executables with JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
                    e);
        } finally {
            if (before == null) {
                System.clearProperty(folderProperty);
            } else {
                System.setProperty(folderProperty, before);
            }
            if (own != null) {
                delete(own);
            }
        }
    }

    /** A loaded library outlives its file, except on Windows, where the file stays. */
    private static void delete(File file) {
        for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
            delete(child);
        }
        file.delete();
    }

    private static final class Signals {
        static {
            Native.register(Signals.class, Platform.C_LIBRARY_NAME);
        }

        static native int sigaction(int signal, @Nullable Pointer action, @Nullable Pointer oldAction);
    }
}
