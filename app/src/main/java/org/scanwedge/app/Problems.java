package org.scanwedge.app;

import java.io.IOException;
import java.nio.file.FileSystemException;
import org.scanwedge.hal.text.FileErrors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts exceptions into a user's words. */
final class Problems {
    private Problems() {}

    /** Refuses bad usage, in words for the user. */
    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    /** For a word too many, picocli gives only its index. */
    static String describeUsage(ParameterException problem) {
        if (!(problem instanceof UnmatchedArgumentException extra)
                || extra.isUnknownOption()
                || extra.getUnmatched().isEmpty()) {
            return String.valueOf(problem.getMessage());
        }
        String word = "'" + extra.getUnmatched().get(0) + "'";
        CommandSpec command = problem.getCommandLine().getCommandSpec();
        if (command.parent() == null) {
            return "unknown command " + word;
        }
        return command.positionalParameters().isEmpty()
                ? word + " is not expected; " + command.name() + " takes only options"
                : word + " is one too many; " + command.name() + " takes one "
                        + command.positionalParameters().get(0).paramLabel() + ", in quotes if it has spaces";
    }

    static String describe(Throwable problem) {
        if (problem instanceof FileSystemException failure) {
            return failure.getFile() + ": " + FileErrors.cause(failure);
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
