package org.scanwedge.simulator.encoding;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.Luhn;
import uk.org.okapibarcode.backend.MsiPlessey;

/** MSI from digits. The check adds one digit modulo 10, so data that ends in its first gets its second. */
final class MsiEncoder implements Encoder {
    @Override
    public Symbology symbology() {
        return Symbology.MSI;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.CHECK);
    }

    @Override
    public double usualRatio() {
        return 2;
    }

    @Override
    public Barcode encode(String digits, Encoding encoding) {
        Unencodable.refuseUnless(c -> c >= '0' && c <= '9', digits, symbology().title(), c -> "it holds digits only");
        MsiPlessey symbol = new MsiPlessey();
        symbol.setCheckDigit(encoding.has(Feature.CHECK) ? MsiPlessey.CheckDigit.MOD10 : MsiPlessey.CheckDigit.NONE);
        symbol.setCheckDigitInHumanReadableText(true);
        symbol.setModuleWidthRatio(encoding.ratio());
        return Barcode.encode(symbol, digits);
    }

    @Override
    public String randomData(Random random) {
        return checked(RandomData.digits(random, random.nextInt(5, 13)));
    }

    @Override
    public String neighbour(String data, Random random) {
        return checked(RandomData.neighbour(data.substring(0, data.length() - 1), random));
    }

    @Override
    public List<String> settingsFor(String data, Encoding encoding) {
        boolean endsInCheck = encoding.has(Feature.CHECK) || data.equals(checked(data.substring(0, data.length() - 1)));
        return endsInCheck ? List.of() : List.of("msi.check=off");
    }

    private static String checked(String digits) {
        return digits + Luhn.of(digits, 0, digits.length());
    }
}
