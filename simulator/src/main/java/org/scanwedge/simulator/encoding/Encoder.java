package org.scanwedge.simulator.encoding;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;

/** All that the simulator, the printed labels and the campaign know of one symbology. {@link Encoders} lists them. */
public interface Encoder {
    Symbology symbology();

    /** What its labels can have beyond plain data. */
    Set<Feature> features();

    /** Wide to narrow, where the user does not say. */
    default double usualRatio() {
        return Encoding.USUAL_RATIO;
    }

    /** Takes data that is neither empty nor too long, and only its own features: call {@link Encoding#encode}. */
    Barcode encode(String data, Encoding encoding);

    /** Data like that on real labels, as a user would type it. */
    String randomData(Random random);

    /** Random data with one character changed. */
    default String neighbour(String data, Random random) {
        return RandomData.neighbour(data, random);
    }

    /** The message's data for a label typed so and with no features, with its formats at their defaults. */
    default String sent(String data) {
        return data;
    }

    /** The settings, as {@code key=value}, that a scanner needs to make use of the data and the features. */
    List<String> settingsFor(String data, Encoding encoding);

    /** The key of one of its settings, such as {@code itf.lengths} for {@code lengths}. */
    default String setting(String name) {
        return symbology().key() + "." + name;
    }

    default boolean isOn(Settings settings) {
        return Boolean.parseBoolean(settings.get(setting("enabled")));
    }

    default Settings switched(boolean on, Settings settings) {
        return isOn(settings) == on ? settings : settings.with(setting("enabled"), String.valueOf(on));
    }

    /** Whether its standard asks for the white that its labels are given on each side. */
    default boolean needsQuietZones() {
        return true;
    }

    /** Whether its standard provides for bars above and below the symbol. */
    default boolean hasBearerBars() {
        return false;
    }
}
