package org.scanwedge.engine.deblur;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scanwedge.engine.Bench.code128;
import static org.scanwedge.engine.Bench.reversed;
import static org.scanwedge.engine.Bench.symbols;
import static org.scanwedge.engine.Bench.withMargins;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.Bench;
import org.scanwedge.engine.Optics;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.catalogue.Catalogue;
import org.scanwedge.engine.edges.Levels;
import org.scanwedge.engine.effort.Effort;
import org.scanwedge.engine.effort.Mode;
import org.scanwedge.engine.finding.Traces;
import org.scanwedge.engine.presence.Label;
import org.scanwedge.engine.reading.Landmarks;
import org.scanwedge.engine.reading.Outlook;
import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.reading.ReadingListener;
import org.scanwedge.engine.reading.Spelling;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.scan.Place;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;

/** The search through grey levels by itself, with nothing ever in view. */
class DeblurrerTest {
    private static final double PIXELS = 3;
    private static final int[] ITF = symbols("itf:2.5:12345678");

    private final Random random = new Random(1);
    private final Line line = new Line();
    private final Levels levels = new Levels(4096);
    private final Effort effort = new Effort(line, Mode.SCANNER);
    private final List<BlurredReading> readings = new ArrayList<>();
    private final Deblurrer deblurrer = new Deblurrer(line, levels, effort, new NothingInView(), new ReadingListener() {
        @Override
        public void onReading(Reading reading) {
            BlurredReading copy = new BlurredReading();
            copy.copyFrom((BlurredReading) reading);
            readings.add(copy.withCharacters());
        }

        @Override
        public void onSeenAgain(Outlook.Label label, Place place) {
            throw new AssertionError("nothing is in view");
        }
    });

    private static final class NothingInView implements Outlook {
        @Override
        public Label nearby(int index) {
            return null;
        }

        @Override
        public Label find(Symbol whole) {
            return null;
        }

        @Override
        public Label explaining(Symbol seen) {
            return null;
        }

        @Override
        public Label resembling(Symbol whole) {
            return null;
        }

        @Override
        public boolean isStitching() {
            return false;
        }

        @Override
        public boolean awaitsGreyLevels() {
            return false;
        }

        @Override
        public Landmarks nextPursued(Landmarks after) {
            return null;
        }
    }

    DeblurrerTest() {
        Configuration settings = Catalogue.parse(Settings.defaults()::get);
        effort.configure(settings);
        deblurrer.configure(settings);
    }

    private void show(int[] elements, double blur, double noise) {
        int[] samples = Optics.samples(withMargins(elements), PIXELS, blur, noise, random);
        long nowMs = 10 * line.scan();
        line.advanceTo(nowMs);
        line.begin(nowMs, true);
        effort.beginLine();
        levels.load(samples, 0, samples.length);
        deblurrer.read();
    }

    private BlurredReading read(int[] elements, double blur, double noise) {
        readings.clear();
        deblurrer.reset();
        show(elements, blur, noise);
        assertThat(readings).hasSize(1);
        return readings.get(0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.6, 0.8, 1.0})
    void findsTheCharactersTheSpotAndTheModule(double blur) {
        BlurredReading reading = read(symbols("code128:105,12,34,56,44"), blur, 1);
        assertThat(Traces.describe(reading.symbol())).isEqualTo("code128 [105 12 34 56 44 106]");
        assertThat((double) reading.blur).isCloseTo(blur, within(0.15));
        assertThat((double) reading.module).isCloseTo(PIXELS, within(0.05));
    }

    @Test
    void tellsWhereTheSymbolLiesAndWhichWayRound() {
        BlurredReading reading = read(reversed(ITF), 0.8, 1);
        assertThat(reading.isReversed()).isTrue();
        assertThat((double) reading.stop).isCloseTo(15 * PIXELS, within(1.5));
        assertThat(reading.position(1)).isLessThan(reading.position(0));
    }

    @Test
    void isLessSureInMoreNoise() {
        assertThat(read(ITF, 0.9, 6).confidence).isLessThan(read(ITF, 0.9, 1).confidence / 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theConfidencesOfTheCharactersSpellThatOfTheSymbol(boolean checked) {
        BlurredReading reading = read(checked ? code128("Share") : ITF, 0.9, 3);
        Spelling spelling = new Spelling();
        spelling.spell(reading.characters());
        assertThat(spelling.confidence()).isCloseTo(reading.confidence, within(0.01f));
    }

    @Test
    void aSliverOfOneMoreBarContradictsThatGuardAlone() {
        BlurredReading cut = read(Bench.join(ITF, new int[] {70, 16}), 0.7, 0);
        assertThat(cut.trust(End.START)).isEqualTo(Reading.Trust.SOUND);
        assertThat(cut.trust(End.STOP)).isEqualTo(Reading.Trust.CONTRADICTED);
    }

    @Test
    void aGuardThatOnlyGoesOnWithThePatternOfAGrilleIsNotTrusted() {
        assertThat(read(symbols("itf:2.5:56565656"), 0.7, 1).trust(End.STOP)).isEqualTo(Reading.Trust.MANGLED);
        assertThat(read(symbols("itf:2.5:56565657"), 0.7, 1).trust(End.STOP)).isEqualTo(Reading.Trust.SOUND);
    }

    @Test
    void randomStripesGiveNoReading() {
        for (int stripes = 0; stripes < 20; stripes++) {
            show(random.ints(61, 30, 160).toArray(), 0.8, 1);
        }
        assertThat(readings).isEmpty();
        assertThat(read(ITF, 0.8, 1).spelled()).isNotNull();
    }

    @Test
    void aSceneThatStaysAndGivesNoLabelIsSearchedLessAndLessButNeverGivenUp() {
        IntStream.range(0, 500).forEach(i -> show(ITF, 0.8, 0));
        readings.clear();
        IntStream.range(0, 500).forEach(i -> show(ITF, 0.8, 0));
        assertThat(readings).hasSizeBetween(4, 16);
    }
}
