package org.scanwedge.labels.survey;

import org.scanwedge.engine.deblur.BlurredReading;
import org.scanwedge.engine.symbology.End;

/**
 * A valid symbol that fits the grey levels of a line whose edges give none.
 *
 * @param blur the standard deviation of the spot, in X
 * @param pixels the samples in an X
 * @param decodes whether the decoder reads it from this line alone, or would if it were switched on
 */
public record BlurredSighting(
        long scan, Codewords symbol, double blur, double pixels, boolean reversed, boolean inverse, boolean decodes) {
    static BlurredSighting of(long scan, BlurredReading reading) {
        return new BlurredSighting(
                scan,
                Codewords.of(reading.symbol()),
                reading.blur(),
                reading.module(),
                reading.position(End.STOP) < reading.position(End.START),
                reading.isInverse(),
                false);
    }

    BlurredSighting decoded() {
        return new BlurredSighting(scan, symbol, blur, pixels, reversed, inverse, true);
    }
}
