package org.scanwedge.recordings.picture;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifImageDirectory;
import com.drew.metadata.exif.ExifThumbnailDirectory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What a picture's notes say of its pages. A phone held upright stores its pixels on their side, and only notes that. */
final class Exif {
    /** The bit of a TIFF's subfile type that marks a small copy of another page. */
    private static final int REDUCED = 1;

    private final List<Directory> pages = new ArrayList<>();

    /** The values of the tag, from 1: where a viewer shows the first stored row, and the first stored column. */
    enum Orientation {
        TOP_LEFT,
        TOP_RIGHT,
        BOTTOM_RIGHT,
        BOTTOM_LEFT,
        LEFT_TOP,
        RIGHT_TOP,
        RIGHT_BOTTOM,
        LEFT_BOTTOM;

        boolean isSideways() {
            return compareTo(LEFT_TOP) >= 0;
        }

        boolean startsAtRight() {
            return this == TOP_RIGHT || this == BOTTOM_RIGHT || this == RIGHT_TOP || this == RIGHT_BOTTOM;
        }

        boolean startsAtBottom() {
            return this == BOTTOM_RIGHT || this == BOTTOM_LEFT || this == RIGHT_BOTTOM || this == LEFT_BOTTOM;
        }
    }

    Exif(byte[] file) {
        for (Directory directory : notes(file).getDirectories()) {
            if (directory instanceof ExifIFD0Directory
                    || directory instanceof ExifImageDirectory
                    || directory instanceof ExifThumbnailDirectory) {
                pages.add(directory);
            }
        }
    }

    private static Metadata notes(byte[] file) {
        try {
            return ImageMetadataReader.readMetadata(new ByteArrayInputStream(file), file.length);
        } catch (ImageProcessingException | IOException | RuntimeException e) {
            return new Metadata(); // Viewers ignore damaged notes too.
        }
    }

    Orientation orientation(int page) {
        int value = tag(page, ExifDirectoryBase.TAG_ORIENTATION);
        return value >= 1 && value <= Orientation.values().length
                ? Orientation.values()[value - 1]
                : Orientation.TOP_LEFT;
    }

    boolean isPreview(int page) {
        return (tag(page, ExifDirectoryBase.TAG_NEW_SUBFILE_TYPE) & REDUCED) != 0;
    }

    /** {@return 0 if it is absent} */
    private int tag(int page, int tag) {
        Integer value = page < pages.size() ? pages.get(page).getInteger(tag) : null;
        return value == null ? 0 : value;
    }
}
