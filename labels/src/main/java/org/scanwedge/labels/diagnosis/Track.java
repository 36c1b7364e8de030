package org.scanwedge.labels.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.confirming.Rule;
import org.scanwedge.engine.events.Event.Objection;
import org.scanwedge.engine.reading.Obstacle;
import org.scanwedge.engine.symbology.Codewords;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.labels.survey.Confirmation;
import org.scanwedge.labels.survey.Confirmation.Outcome;
import org.scanwedge.labels.survey.Sighting;

/** All that one pass showed of one printed symbol, and what the decoder made of it. */
final class Track {
    /** So many scans do not agree on a whole symbol by chance. */
    private static final int SOLID_SCANS = 3;

    /** What others are compared with: the confirmed symbol, or else the strongest sighting. */
    private final Codewords lead;

    private final List<Sighting> sightings = new ArrayList<>();
    private final NavigableSet<Long> scans = new TreeSet<>();
    private @Nullable Confirmation confirmed;
    private @Nullable Confirmation confirmable;
    private Finding.@Nullable Position position;

    Track(Codewords lead) {
        this.lead = lead;
    }

    /** Whether sightings, all alike, are of a symbol that is surely printed so. */
    static boolean isSolid(List<Sighting> alike) {
        return alike.size() >= SOLID_SCANS
                && alike.get(0).symbol().isWhole()
                && alike.stream().anyMatch(one -> one.outline().isClear());
    }

    void add(Sighting sighting) {
        sightings.add(sighting);
        scans.add(sighting.scan());
    }

    /** Takes a confirmation by the scanner, or else by the decoder with everything on. */
    void add(Confirmation confirmation, boolean byScanner) {
        if (byScanner && outcome() == Outcome.NONE) {
            confirmed = confirmation;
        } else if (!byScanner && !wouldBeSent()) {
            confirmable = confirmation;
        }
    }

    Track withoutSightings() {
        Track copy = new Track(lead);
        copy.confirmed = confirmed;
        copy.confirmable = confirmable;
        return copy;
    }

    void placeAt(Finding.Position inPicture) {
        position = inPicture;
    }

    Finding.@Nullable Position position() {
        return position;
    }

    boolean isInPicture() {
        return position != null;
    }

    Codewords lead() {
        return lead;
    }

    Format format() {
        return lead.format();
    }

    Optional<Confirmation> confirmed() {
        return Optional.ofNullable(confirmed);
    }

    Outcome outcome() {
        return confirmed == null ? Outcome.NONE : confirmed.outcome();
    }

    /** Whether the decoder confirms it, at least with everything on. */
    boolean isConfirmable() {
        return confirmed != null || confirmable != null;
    }

    boolean wouldBeSent() {
        return confirmable != null && confirmable.outcome() != Outcome.NONE;
    }

    /** The strongest first. */
    List<Sighting> sightings() {
        return sightings;
    }

    List<Sighting> sightingsOf(Codewords symbol) {
        return sightings.stream().filter(one -> one.symbol().equals(symbol)).toList();
    }

    /** The numbers of the scans that show any of it. */
    Set<Long> scans() {
        return scans;
    }

    long first() {
        return scans.isEmpty() ? confirmedScan() : scans.first();
    }

    long last() {
        return scans.isEmpty() ? confirmedScan() : scans.last();
    }

    private long confirmedScan() {
        return confirmed != null ? confirmed.scan() : confirmable != null ? confirmable.scan() : 0;
    }

    /** How many scans lie between a scan and this label's time in view. */
    long distanceTo(long scan) {
        return Math.max(0, Math.max(first() - scan, scan - last()));
    }

    boolean isInverse() {
        return !sightings.isEmpty() && sightings.get(0).outline().isInverse();
    }

    boolean isMostlyBlurred() {
        return 2 * sightings.stream().filter(one -> one.outline().isBlurred()).count() > scans.size();
    }

    /** The whole symbol: as it was confirmed, or else as most scans showed it. */
    Optional<Codewords> whole() {
        if (isConfirmable()) {
            return Optional.of(lead);
        }
        Map<Codewords, Integer> votes = new LinkedHashMap<>();
        sightings.stream()
                .filter(one -> one.symbol().isWhole())
                .forEach(one -> votes.merge(one.symbol(), one.outline().isValid() ? 2 : 1, Integer::sum));
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .filter(symbol -> !isCut(symbol));
    }

    /** The sightings that reach from guard to guard with as many characters as a whole symbol has. */
    List<Sighting> crossings(Codewords whole) {
        return sightings.stream()
                .filter(one -> one.symbol().isWhole() && one.symbol().isShapedLike(whole))
                .toList();
    }

    /** Grey levels can be fitted across a flaw. If the edges on each side are sharp, it is the flaw that matters. */
    boolean isGuessed(Codewords whole) {
        List<Sighting> crossings = crossings(whole);
        long sharp = sightings.stream()
                .map(Sighting::outline)
                .filter(part -> !part.isBlurred() && Credibility.isNotable(part))
                .count();
        return !isConfirmable()
                && crossings.stream().allMatch(one -> one.outline().isBlurred())
                && 2 * sharp >= crossings.size();
    }

    /** A beam that leaves a symbol with plain guards can show a shorter one. Longer or more numerous parts expose it. */
    private boolean isCut(Codewords whole) {
        if (!whole.structure().canBeCut()) {
            return false;
        }
        List<Sighting> alike = sightingsOf(whole);
        boolean cramped = alike.stream().allMatch(one -> one.outline().meets(Obstacle.NARROW_ZONE));
        long longer = sightings.stream()
                .filter(one -> one.outline().legibleCharacters() > whole.length())
                .count();
        boolean beside = sightings.size() - scans.size() >= alike.size();
        int crossings = crossings(whole).size();
        return 4 * longer >= alike.size()
                || (cramped
                        ? beside || 4 * crossings < 3 * scans.size()
                        : !isSolid(alike) && 2 * crossings < scans.size());
    }

    /** The sighting that shows most from one guard inwards. A false guard has another neighbour from scan to scan. */
    Optional<Sighting> longestFrom(End end) {
        return longestFrom(end, one -> true);
    }

    Optional<Sighting> longestFrom(End end, Predicate<Sighting> among) {
        Function<Sighting, Integer> outermost =
                one -> one.symbol().value(end == End.START ? 0 : one.symbol().length() - 1);
        List<Sighting> reaching = sightings.stream()
                .filter(one -> one.symbol().has(end))
                .filter(among)
                .toList();
        Map<Integer, Long> votes = reaching.stream().collect(Collectors.groupingBy(outermost, Collectors.counting()));
        return reaching.stream()
                .max(Comparator.comparing((Sighting one) -> votes.getOrDefault(outermost.apply(one), 0L))
                        .thenComparing(one -> one.outline().legibleCharacters()));
    }

    /** The rule that most often kept the decoder from confirming it. Of those, the nearest to being met. */
    static Optional<Objection> objection(List<Sighting> among) {
        List<Objection> all =
                among.stream().map(Sighting::objection).filter(Objects::nonNull).toList();

        Map<Rule, Long> counts = all.stream().collect(Collectors.groupingBy(Objection::rule, Collectors.counting()));
        return all.stream()
                .max(Comparator.comparing((Objection one) -> counts.getOrDefault(one.rule(), 0L))
                        .thenComparing(Objection::rule)
                        .thenComparing(Objection::lines));
    }
}
