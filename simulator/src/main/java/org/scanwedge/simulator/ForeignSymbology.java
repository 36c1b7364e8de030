package org.scanwedge.simulator;

import java.util.Random;
import uk.org.okapibarcode.backend.Codabar;
import uk.org.okapibarcode.backend.Code2Of5;
import uk.org.okapibarcode.backend.Code93;
import uk.org.okapibarcode.backend.Ean;
import uk.org.okapibarcode.backend.Telepen;
import uk.org.okapibarcode.backend.Upc;

/** Symbologies that the scanner meets and must not read. */
public enum ForeignSymbology {
    EAN_13,
    EAN_8,
    UPC_A,
    UPC_E,
    CODABAR,
    CODE_93,
    STANDARD_2_OF_5,
    IATA_2_OF_5,
    MATRIX_2_OF_5,
    TELEPEN;

    /** A label with random data. */
    public Label label(Random random) {
        int length = 4 + random.nextInt(13);
        String digits = RandomData.digits(random, length);
        return switch (this) {
            case EAN_13 -> Label.encode(new Ean(Ean.Mode.EAN13), RandomData.digits(random, 12));
            case EAN_8 -> Label.encode(new Ean(Ean.Mode.EAN8), RandomData.digits(random, 7));
            case UPC_A -> Label.encode(new Upc(Upc.Mode.UPCA), RandomData.digits(random, 11));
            // Zero suppression allows any digits before a last one of 5 to 9, unless the fifth is 0.
            case UPC_E ->
                Label.encode(
                        new Upc(Upc.Mode.UPCE),
                        "0" + RandomData.digits(random, 4) + random.nextInt(1, 10) + random.nextInt(5, 10));
            case CODABAR -> Label.encode(new Codabar(), "A" + digits + "B");
            case CODE_93 -> Label.encode(new Code93(), RandomData.capitals(random, length));
            case STANDARD_2_OF_5 -> Label.encode(new Code2Of5(Code2Of5.ToFMode.INDUSTRIAL), digits);
            case IATA_2_OF_5 -> Label.encode(new Code2Of5(Code2Of5.ToFMode.IATA), digits);
            case MATRIX_2_OF_5 -> Label.encode(new Code2Of5(Code2Of5.ToFMode.MATRIX), digits);
            case TELEPEN ->
                random.nextBoolean()
                        ? Label.encode(new Telepen(Telepen.Mode.NUMERIC), digits)
                        : Label.encode(new Telepen(), RandomData.capitals(random, length));
        };
    }
}
