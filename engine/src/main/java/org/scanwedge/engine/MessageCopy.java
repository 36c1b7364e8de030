package org.scanwedge.engine;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.text.Text;

/** A message that may be kept. */
record MessageCopy(
        Symbology symbology,
        String identifier,
        String data,
        String wedge,
        long scan,
        Direction direction,
        long timeMs,
        String addOn,
        Map<String, String> gs1Fields,
        List<Origin> origins,
        List<Integer> corners)
        implements Message {
    private static final int CORNER_COORDINATES = 8;

    /** Where a character of the wedge string came from. */
    record Origin(boolean isLabelData, @Nullable Key key) {}

    static MessageCopy of(Message view) {
        return new MessageCopy(
                view.symbology(),
                view.identifier().toString(),
                view.data().toString(),
                view.wedge().toString(),
                view.scan(),
                view.direction(),
                view.timeMs(),
                view.addOn().toString(),
                view.gs1Fields(),
                IntStream.range(0, view.wedge().length())
                        .mapToObj(index -> new Origin(view.isLabelData(index), view.keyAt(index)))
                        .toList(),
                IntStream.range(0, CORNER_COORDINATES).mapToObj(view::corner).toList());
    }

    @Override
    public void forEachGs1Field(BiConsumer<CharSequence, CharSequence> action) {
        gs1Fields.forEach(action);
    }

    @Override
    public Message copy() {
        return this;
    }

    @Override
    public @Nullable Key keyAt(int index) {
        return origins.get(index).key();
    }

    @Override
    public boolean isLabelData(int index) {
        return origins.get(index).isLabelData();
    }

    @Override
    public int corner(int index) {
        return corners.get(index);
    }

    /** It is made for logs, so a label's control characters are spelled out. */
    @Override
    public String toString() {
        Text escaped = new Text(6 * data.length()).addEscaped(data);
        return "Message[" + symbology.key() + " " + identifier + " \"" + escaped + "\", scan " + scan + ", " + timeMs
                + " ms, " + direction + "]";
    }
}
