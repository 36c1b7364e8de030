package org.scanwedge.engine;

/** The symbologies that the decoder tells apart. Later releases may add more. */
public enum Symbology {
    /** Code 128, ISO/IEC 15417, with GS1-128 and ISBT 128. */
    CODE128("code128", "Code 128"),
    /** Code 39, ISO/IEC 16388. */
    CODE39("code39", "Code 39"),
    /** Interleaved 2 of 5, EN 801. */
    ITF("itf", "Interleaved 2 of 5"),
    /** EAN-13, with or without an add-on. */
    EAN13("ean13", "EAN-13"),
    /** EAN-8. */
    EAN8("ean8", "EAN-8"),
    /** UPC-A, which is an EAN-13 whose first digit is 0, with or without an add-on. */
    UPCA("upca", "UPC-A"),
    /** UPC-E of number system 0, with or without an add-on. */
    UPCE("upce", "UPC-E"),
    /** Codabar. */
    CODABAR("codabar", "Codabar"),
    /** Code 93. */
    CODE93("code93", "Code 93"),
    /** GS1 DataBar Omnidirectional or Truncated, in one row or two. */
    DATABAR("databar", "GS1 DataBar"),
    /** GS1 DataBar Limited. */
    DATABAR_LIMITED("databar-limited", "GS1 DataBar Limited"),
    /** GS1 DataBar Expanded, in one row or stacked. */
    DATABAR_EXPANDED("databar-expanded", "GS1 DataBar Expanded"),
    /** Telepen, ASCII or numeric. */
    TELEPEN("telepen", "Telepen"),
    /** MSI, also called Modified Plessey. */
    MSI("msi", "MSI");

    private final String key;
    private final String title;

    Symbology(String key, String title) {
        this.key = key;
        this.title = title;
    }

    /** {@return the name in settings, on the command line and in JSON, such as {@code code128}} */
    public String key() {
        return key;
    }

    /** {@return the name for people, such as {@code Code 128}} */
    public String title() {
        return title;
    }
}
