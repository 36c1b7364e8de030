package org.scanwedge.recordings.capture;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sample rate as sigrok spells it: 500000, 500 kHz, 1.5 MHz. */
final class SampleRate {
    private static final Pattern RATE = Pattern.compile("\\s*(\\d{1,15}(?:\\.\\d+)?) *([kmg]?)");

    private SampleRate() {}

    /** {@return samples a second, or 0 if the text does not begin with a rate} */
    static double parse(String text) {
        Matcher rate = RATE.matcher(text.toLowerCase(Locale.ROOT));
        return rate.lookingAt() ? Double.parseDouble(rate.group(1)) * Math.pow(1000, " kmg".indexOf(rate.group(2))) : 0;
    }
}
