package org.scanwedge.view.optics;

import java.util.List;

/**
 * What the last few scenes showed, steady enough to turn a lens by.
 *
 * @param inView whether a label is, so that the optics are of that
 * @param readShare the share of the scenes in which a label reads
 */
public record Figures(boolean inView, Optics optics, double readShare) {
    public static final Figures NONE = new Figures(false, Optics.UNKNOWN, 0);

    /** There must be some. */
    public static Figures of(List<Scene> scenes) {
        List<Scene> withLabel =
                scenes.stream().filter(scene -> !scene.outlines().isEmpty()).toList();
        boolean inView = 3 * withLabel.size() >= scenes.size();
        return new Figures(
                inView,
                Optics.median((inView ? withLabel : scenes)
                        .stream().map(Scene::optics).toList()),
                (double) scenes.stream().filter(Scene::reads).count() / scenes.size());
    }
}
