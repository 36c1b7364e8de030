package org.scanwedge.hal.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SerialFunctionTest {
    @TempDir
    private Path sys;

    @ParameterizedTest
    @ValueSource(strings = {"gadget", "device/gadget", "device/gadget.0"})
    void aHostMustHaveConfiguredTheGadgetAndBeAwake(String place) throws IOException {
        String suspended = "class/udc/usb0/" + place + "/suspended";
        put("kernel/config/usb_gadget/g/functions/acm.serial/port_num", "3\n");
        put("kernel/config/usb_gadget/g/UDC", "\n");
        assertThatIOException().isThrownBy(this::open).withMessageContaining("gadget is stopped");
        put("kernel/config/usb_gadget/g/UDC", "usb0\n");
        put("class/udc/usb0/state", "not attached\n");
        put(suspended, "0\n");
        try (SerialFunction function = open()) {
            assertThatIOException().isThrownBy(function::requireHost).withMessageContaining("no USB host");
            put("class/udc/usb0/state", "configured\n");
            function.requireHost();
            put(suspended, "1\n");
            assertThatIOException().isThrownBy(function::requireHost).withMessageContaining("asleep");
            assertThat(function.isBound()).isTrue();
            put(suspended, "");
            assertThat(function.isBound()).isFalse();
        }
    }

    private SerialFunction open() throws IOException {
        return SerialFunction.of("/dev/ttyGS3", sys.toFile());
    }

    private void put(String file, String text) throws IOException {
        Files.createDirectories(sys.resolve(file).getParent());
        Files.writeString(sys.resolve(file), text);
    }
}
