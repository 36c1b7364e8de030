package org.scanwedge.simulator.encoding;

import java.util.Random;
import uk.org.okapibarcode.backend.Code2Of5;

/** Symbologies that the scanner meets and can never read. */
public enum ForeignSymbology {
    STANDARD_2_OF_5,
    IATA_2_OF_5,
    MATRIX_2_OF_5;

    /** A label with random data. */
    public Barcode label(Random random) {
        String digits = RandomData.digits(random, 4 + random.nextInt(13));
        return switch (this) {
            case STANDARD_2_OF_5 -> Barcode.encode(new Code2Of5(Code2Of5.ToFMode.INDUSTRIAL), digits);
            case IATA_2_OF_5 -> Barcode.encode(new Code2Of5(Code2Of5.ToFMode.IATA), digits);
            case MATRIX_2_OF_5 -> Barcode.encode(new Code2Of5(Code2Of5.ToFMode.MATRIX), digits);
        };
    }
}
