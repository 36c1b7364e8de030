package org.scanwedge.hal.camera;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** A program that writes a camera's frames to its standard output. The message of every exception is for users. */
interface CaptureProgram {
    String JOIN_VIDEO = "join the group video, with 'sudo usermod -aG video $USER', then log in again";
    String STOP_OTHER = "stop the other program that uses the camera, such as the scanwedge service";

    /** The frames of one run of the program. */
    record Video(int width, int height, Reader reader) {}

    @FunctionalInterface
    interface Reader {
        /** Reads the next frame's grey levels, and returns false if there are no more. */
        boolean read(byte[] grey) throws IOException;
    }

    /** {@return the program's file and its arguments} */
    List<String> command();

    /** Throws if the program is sure to fail for now, as when the camera is unplugged. */
    default void requireCamera() throws IOException {}

    Video read(InputStream output) throws IOException;

    /** {@return what a user can do about what the program wrote to standard error, or an empty string} */
    String remedy(String errors);

    /** {@return the file of the first of these programs that is on the PATH} */
    static String find(String debianPackage, String... names) throws IOException {
        String[] folders = Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1);
        for (String name : names) {
            for (String folder : folders) {
                Path file = Path.of(folder, name).toAbsolutePath();
                if (!folder.isEmpty() && Files.isRegularFile(file) && Files.isExecutable(file)) {
                    return file.toString();
                }
            }
        }
        throw new IOException("this camera needs the program " + names[0]
                + ", which is not on the PATH; install it with 'sudo apt install " + debianPackage + "'");
    }
}
