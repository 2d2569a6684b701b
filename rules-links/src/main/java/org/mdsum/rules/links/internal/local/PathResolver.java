package org.mdsum.rules.links.internal.local;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.mdsum.rules.links.internal.NameSet;

/** Follows the path of a link name by name, and works out what a wrong one was meant to be. */
final class PathResolver {
    /** One way from the name in a link to that of a file: take one ending off, and put another on. */
    private record Spelling(String inLink, String onDisk) {
        static final Spelling AS_WRITTEN = new Spelling("", "");

        String toDisk(String name) {
            return name.substring(0, name.length() - inLink.length()) + onDisk;
        }

        String toLink(String name) {
            return name.substring(0, name.length() - onDisk.length()) + inLink;
        }
    }

    private final Tree tree;
    private final List<String> extensions;

    PathResolver(Tree tree, List<String> extensions) {
        this.tree = tree;
        this.extensions = extensions;
    }

    Place resolve(Path start, LinkPath path) {
        if (!tree.isInside(start)) {
            return Place.OUTSIDE;
        }
        Map<LinkPath.Step, String> corrections = new HashMap<>();
        boolean onlyInCase = true;
        Place place = new Place.Folder(start);
        int stepsLeft = path.steps().size();
        for (LinkPath.Step step : path.steps()) {
            if (!(place instanceof Place.Folder folder)) {
                break;
            }
            boolean mayBeFile = --stepsLeft == 0 && !path.meansFolder();
            place = find(folder.path(), step.name(), mayBeFile);
            if (place instanceof Place.Missing) {
                List<String> inOtherCase = guesses(folder.path(), step.name(), mayBeFile, NameSet::inOtherCase);
                List<String> guesses = inOtherCase.isEmpty()
                        ? guesses(
                                folder.path(),
                                step.name(),
                                mayBeFile,
                                (names, name) -> names.nearest(name).stream().toList())
                        : inOtherCase;
                if (!guesses.isEmpty()) {
                    onlyInCase &= inOtherCase.size() == 1;
                    corrections.put(step, guesses.get(0));
                    place = find(folder.path(), guesses.get(0), mayBeFile);
                }
            }
        }
        if (corrections.isEmpty()) {
            return place;
        }
        boolean found = place instanceof Place.File || place instanceof Place.Folder;
        return found ? new Place.Misspelt(path.with(corrections), onlyInCase) : Place.MISSING;
    }

    /** The document that stands for a folder: its index if extensions are set, or its README. */
    Optional<Path> indexOf(Path folder) {
        List<String> names = new ArrayList<>();
        extensions.forEach(extension -> names.add("index" + extension));
        extensions.forEach(extension -> names.add("README" + extension));
        names.addAll(List.of("README.md", "README.markdown", "README.mdx", "index.html"));
        for (String name : names) {
            List<String> spellings = new ArrayList<>(List.of(name));
            spellings.addAll(tree.names(folder).inOtherCase(name));
            for (String spelling : spellings) {
                if (tree.entry(folder, spelling) instanceof Place.File file) {
                    return Optional.of(file.path());
                }
            }
        }
        return Optional.empty();
    }

    /** A file comes before a folder of the same name, so {@code api} is {@code api.md} and {@code api/} the folder. */
    private Place find(Path folder, String name, boolean mayBeFile) {
        if (mayBeFile) {
            for (Spelling spelling : spellings(name)) {
                Place place = tree.entry(folder, spelling.toDisk(name));
                if (place instanceof Place.File || place instanceof Place.Outside) {
                    return place;
                }
            }
        }
        Place place = tree.entry(folder, name);
        return place instanceof Place.File ? Place.MISSING : place;
    }

    private List<String> guesses(
            Path folder, String name, boolean mayBeFile, BiFunction<NameSet, String, List<String>> similar) {
        Set<String> guesses = new LinkedHashSet<>();
        for (Spelling spelling : mayBeFile ? spellings(name) : List.of(Spelling.AS_WRITTEN)) {
            for (String other : similar.apply(tree.names(folder), spelling.toDisk(name))) {
                if (other.endsWith(spelling.onDisk())
                        && other.length() > spelling.onDisk().length()) {
                    // The link keeps its style: with no extension, or with that of the built page.
                    guesses.add(spelling.toLink(other));
                }
            }
        }
        return guesses.stream()
                .sorted(Comparator.comparing(guess -> !sameEnding(guess, name)))
                .toList();
    }

    private static boolean sameEnding(String name, String other) {
        return ending(name).equalsIgnoreCase(ending(other));
    }

    private static String ending(String name) {
        return name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
    }

    private List<Spelling> spellings(String name) {
        List<Spelling> spellings = new ArrayList<>(List.of(Spelling.AS_WRITTEN));
        for (String extension : extensions) {
            spellings.add(new Spelling(name.endsWith(".html") ? ".html" : "", extension));
        }
        return spellings;
    }
}
