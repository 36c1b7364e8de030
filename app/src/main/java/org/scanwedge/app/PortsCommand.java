package org.scanwedge.app;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.scanwedge.hal.serial.Port;
import picocli.CommandLine.Command;

@Command(
        name = "ports",
        description = "Lists the serial ports, one a line: the path for --port, a tab, and what it is.",
        footerHeading = "%nExample:%n",
        footer = "  scanwedge ports")
final class PortsCommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException {
        List<String> ports = Port.describeAll();
        for (String port : ports) {
            Outputs.print(port + "\n");
        }
        if (ports.isEmpty()) {
            Main.report("no serial ports; plug the capture board in, or enable the Pi's UART with raspi-config");
        }
        return Main.SUCCESS;
    }
}
