package org.scanwedge.recordings;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    @Test
    void progressGoesByTheBytesOfEachFile(@TempDir Path folder) throws IOException {
        Path text = Files.writeString(folder.resolve("a.scan"), "10 20 30\n");
        Path picture = folder.resolve("b.png");
        ImageIO.write(new BufferedImage(8, 2, BufferedImage.TYPE_BYTE_GRAY), "png", picture.toFile());
        List<Long> done = new ArrayList<>();
        Batch batch = new Batch(Hints.NONE, done::add);

        batch.read(text.toString(), new ScanLog(), warning -> {});
        assertThat(done).endsWith(9L);
        batch.read(picture.toString(), new ScanLog(), warning -> {});
        assertThat(done).endsWith(Batch.size(List.of(text.toString(), picture.toString())));
    }
}
