package org.scanwedge.labels.survey;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Symbol;

/**
 * A symbol, or a part of one, as one scan showed it, whatever the settings.
 *
 * @param glyphs its characters from start to stop; never empty
 * @param guards the guards that the beam crossed
 * @param cramped the guards whose quiet zone is too narrow for the decoder
 * @param symbol what it spells, if it is whole and valid
 */
public record Sighting(
        Sweep sweep,
        Format format,
        List<Glyph> glyphs,
        Set<End> guards,
        Set<End> cramped,
        @Nullable Symbol symbol) {

    public long scan() {
        return sweep.number();
    }

    public Symbology symbology() {
        return format.symbology();
    }

    public boolean has(End guard) {
        return guards.contains(guard);
    }

    public boolean isWhole() {
        return guards.size() == 2;
    }

    /** Whether the beam went from stop to start. */
    public boolean isReversed() {
        return glyphs.get(0).end() < glyphs.get(0).begin();
    }

    /** Whether the bars are light on a dark ground. */
    public boolean isInverse() {
        int firstBar = glyphs.get(0).begin() - (isReversed() ? 1 : 0);
        return (firstBar & 1) == 0;
    }

    private End lowGuard() {
        return isReversed() ? End.STOP : End.START;
    }

    /** The step from edge to edge that leads from start to stop. */
    public int step() {
        return isReversed() ? -1 : 1;
    }

    /** The character at one end. */
    public Glyph glyphAt(End end) {
        return glyphs.get(end == End.START ? 0 : glyphs.size() - 1);
    }

    /** The outermost edge at one end: that of the guard, if the beam crossed it. */
    public int outerEdge(End end) {
        int beyond = has(end) ? format.layout().guard(end).elements() * step() : 0;
        int edge =
                end == End.START ? glyphAt(end).begin() - beyond : glyphAt(end).end() + beyond;
        return Math.max(0, Math.min(edge, sweep.elements()));
    }

    /** The element outside one end, which may lie beyond the scan. */
    public int zone(End end) {
        return outerEdge(end) - (end == lowGuard() ? 1 : 0);
    }

    /** Whether the scan begins or ends in the space outside one end, which then goes on unseen. */
    public boolean endsInZone(End end) {
        int zone = zone(end);
        return zone <= (sweep.width(0) == 0 ? 1 : 0) || zone >= sweep.elements() - 1;
    }

    /** The first edge, in the order of the scan. */
    public int low() {
        return outerEdge(lowGuard());
    }

    public int high() {
        return outerEdge(lowGuard().opposite());
    }

    /** Whether a character has the value of a start or stop character. */
    public boolean isGuard(Glyph glyph) {
        return format.layout().isGuardCharacter(glyph.value());
    }

    public List<Integer> values() {
        return glyphs.stream().map(Glyph::value).toList();
    }

    public int sureGlyphs() {
        return (int) glyphs.stream().filter(Glyph::sure).count();
    }

    /** Whether every character is sure. */
    public boolean isClear() {
        return sureGlyphs() == glyphs.size();
    }

    /** Whether a third of the shorter of two sightings in one scan lies within the other. */
    boolean overlaps(Sighting other) {
        int shared = Math.min(high(), other.high()) - Math.max(low(), other.low());
        return 3 * shared > Math.min(high() - low(), other.high() - other.low());
    }

    /** Ranks the rival explanations of one stretch of bars: about the elements that this one explains. */
    public int merit() {
        int explained = (symbol == null ? sureGlyphs() : glyphs.size())
                * format.alphabet().elements();
        int whole = cramped.isEmpty() ? 6 : 1;
        return explained + 3 * guards.size() + (symbol == null ? 0 : whole);
    }
}
