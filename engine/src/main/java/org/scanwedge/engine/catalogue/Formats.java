package org.scanwedge.engine.catalogue;

import java.util.ArrayList;
import java.util.List;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.LayoutFormat;
import org.scanwedge.engine.symbology.codabar.Codabar;
import org.scanwedge.engine.symbology.code128.Code128;
import org.scanwedge.engine.symbology.code39.Code39;
import org.scanwedge.engine.symbology.code93.Code93;
import org.scanwedge.engine.symbology.databar.Expanded;
import org.scanwedge.engine.symbology.databar.Limited;
import org.scanwedge.engine.symbology.databar.Omnidirectional;
import org.scanwedge.engine.symbology.ean.AddOn;
import org.scanwedge.engine.symbology.ean.Ean13;
import org.scanwedge.engine.symbology.ean.Ean8;
import org.scanwedge.engine.symbology.ean.UpcE;
import org.scanwedge.engine.symbology.itf.Itf;
import org.scanwedge.engine.symbology.msi.Msi;
import org.scanwedge.engine.symbology.telepen.Telepen;

/** The one place where a format is registered. */
public final class Formats {
    /** In the order in which they are tried at a quiet zone, and of the manual's chapters. */
    public static final List<Format> ALL = List.of(
            new Code128(),
            new Code39(),
            new Itf(),
            new Ean13(),
            new Ean8(),
            new UpcE(0),
            new UpcE(1),
            new AddOn(5),
            new AddOn(2),
            new Codabar(),
            new Code93(),
            new Omnidirectional(),
            new Limited(),
            new Expanded(),
            new Telepen(),
            new Msi());

    /** Those that the common reader reads. Any other format brings a reader of its own. */
    public static final List<LayoutFormat> LAID_OUT = laidOut();

    private Formats() {}

    private static List<LayoutFormat> laidOut() {
        List<LayoutFormat> formats = new ArrayList<>();
        for (Format format : ALL) {
            if (format instanceof LayoutFormat laidOut) {
                formats.add(laidOut);
            }
        }
        return List.copyOf(formats);
    }
}
