package org.scanwedge.hal.serial;

import com.fazecast.jSerialComm.SerialPort;

/**
 * How a serial line frames a character, as in 8N1 or 7E1.
 *
 * @param parity N, O, E, M or S, for none, odd, even, mark or space
 */
public record CharacterFormat(int dataBits, char parity, int stopBits) {
    public static final CharacterFormat USUAL = new CharacterFormat(8, 'N', 1);

    /** The bits that a character takes on the line, with its start bit. */
    public int bits() {
        return 1 + dataBits + (parity == 'N' ? 0 : 1) + stopBits;
    }

    void apply(SerialPort port, int baud) {
        int checked = switch (parity) {
            case 'O' -> SerialPort.ODD_PARITY;
            case 'E' -> SerialPort.EVEN_PARITY;
            case 'M' -> SerialPort.MARK_PARITY;
            case 'S' -> SerialPort.SPACE_PARITY;
            default -> SerialPort.NO_PARITY;
        };
        port.setComPortParameters(
                baud, dataBits, stopBits == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT, checked);
    }
}
