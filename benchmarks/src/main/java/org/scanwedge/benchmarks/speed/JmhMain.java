package org.scanwedge.benchmarks.speed;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** JMH's own command line, which would answer a wrong workload with a stack trace from each fork. */
public final class JmhMain {
    private JmhMain() {}

    public static void main(String[] args) throws IOException {
        try {
            for (String name :
                    new CommandLineOptions(args).getParameter("workload").orElse(List.of())) {
                Workload.named(name);
            }
        } catch (CommandLineOptionException | IOException | NumberFormatException e) {
            System.err.println("benchmarks.jar: " + e.getMessage());
            System.exit(2);
        }
        Main.main(args);
    }
}
