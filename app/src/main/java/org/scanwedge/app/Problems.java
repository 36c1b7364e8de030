package org.scanwedge.app;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Puts exceptions into a user's words. */
final class Problems {
    private Problems() {}

    /** Refuses bad usage, in words for the user. */
    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    static String describe(Throwable problem) {
        if (problem instanceof NoSuchFileException missing && missing.getReason() == null) {
            return missing.getFile() + ": no such file or folder";
        }
        if (problem instanceof AccessDeniedException denied && denied.getReason() == null) {
            return denied.getFile() + ": permission denied";
        }
        String message = problem.getMessage();
        boolean expected = problem instanceof IOException || problem instanceof IllegalArgumentException;
        if (expected && message != null) {
            return message;
        }
        StackTraceElement[] trace = problem.getStackTrace();
        return "internal error: " + problem + (trace.length > 0 ? " at " + trace[0] : "");
    }
}
