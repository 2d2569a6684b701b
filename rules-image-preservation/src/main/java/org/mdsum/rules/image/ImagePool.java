package org.mdsum.rules.image;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mdsum.summary.Section;
import org.mdsum.summary.SectionImage;
import org.mdsum.summary.SectionMatch;
import org.mdsum.summary.SourceSection;
import org.mdsum.summary.SummaryPair;

/** The images of the source and of the summary that have no partner yet. */
final class ImagePool {
    private final Set<Placed> wanted = new LinkedHashSet<>();
    private final Set<Placed> found = new LinkedHashSet<>();

    private final Set<String> sourceKeys = new HashSet<>();

    ImagePool(SummaryPair pair) {
        Map<String, SourceSection> sources = new HashMap<>();
        for (SectionMatch match : pair.matches()) {
            Section section = match.summary();
            for (SectionImage image : match.source().images()) {
                Placed placed = new Placed(image, match.source(), section);
                wanted.add(placed);
                sourceKeys.addAll(placed.inSection(placed.targets()));
            }
            if (section != null) {
                sources.put(section.id(), match.source());
            }
        }
        for (Section section : pair.sections()) {
            for (SectionImage image : section.images()) {
                found.add(new Placed(image, sources.get(section.id()), section));
            }
        }
    }

    /** Whether the source has the image in the same section at all. */
    boolean sourceHas(Placed image) {
        return image.inSection(image.targets()).stream().anyMatch(sourceKeys::contains);
    }

    Set<Placed> wanted() {
        return wanted;
    }

    Set<Placed> found() {
        return found;
    }

    /** Takes out each wanted and found image that share a key, and hands them to {@code paired} in that order. */
    void pair(Function<Placed, List<String>> keys, BiConsumer<Placed, Placed> paired) {
        if (wanted.isEmpty() || found.isEmpty()) {
            return;
        }
        Map<String, Deque<Placed>> byKey = new HashMap<>();
        for (Placed image : wanted) {
            for (String key : keys.apply(image)) {
                byKey.computeIfAbsent(key, absent -> new ArrayDeque<>()).add(image);
            }
        }
        for (Placed image : List.copyOf(found)) {
            Placed partner = take(keys.apply(image), byKey);
            if (partner != null) {
                found.remove(image);
                paired.accept(partner, image);
            }
        }
    }

    private @Nullable Placed take(List<String> keys, Map<String, Deque<Placed>> byKey) {
        for (String key : keys) {
            Deque<Placed> candidates = byKey.get(key);
            while (candidates != null && !candidates.isEmpty()) {
                Placed candidate = candidates.remove();
                if (wanted.remove(candidate)) {
                    return candidate;
                }
            }
        }
        return null;
    }
}
