package org.scanwedge.simulator.optics;

import java.util.EnumMap;
import java.util.Map;

/** A value for every {@link Factor}. Immutable. */
public final class Conditions {
    /** A well printed label under a well aimed beam. */
    public static final Conditions GOOD = new Conditions(Map.of());

    private final Map<Factor, Double> changed;

    private Conditions(Map<Factor, Double> changed) {
        this.changed = changed;
    }

    /** Throws {@link IllegalArgumentException} for a value outside the factor's range. */
    public Conditions with(Factor factor, double value) {
        factor.check(value);
        Map<Factor, Double> values = new EnumMap<>(Factor.class);
        values.putAll(changed);
        values.put(factor, value);
        return new Conditions(values);
    }

    public double get(Factor factor) {
        return changed.getOrDefault(factor, factor.usual);
    }
}
