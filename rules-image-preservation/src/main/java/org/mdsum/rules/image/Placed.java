package org.mdsum.rules.image;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdsum.summary.Section;
import org.mdsum.summary.SectionImage;
import org.mdsum.summary.SourceSection;

/**
 * An image and the sections that it belongs to.
 *
 * @param source null for an image in a section that the source lacks
 * @param section null for an image of a section that the summary lacks
 */
record Placed(
        SectionImage image,
        @Nullable SourceSection source,
        @Nullable Section section) {
    /** The keys by which it equals another image anywhere. */
    List<String> targets() {
        return image.identities();
    }

    /** Keys that only images of the same section can share. */
    List<String> inSection(List<String> keys) {
        return source == null
                ? List.of()
                : keys.stream().map(key -> source.id() + " " + key).toList();
    }
}
