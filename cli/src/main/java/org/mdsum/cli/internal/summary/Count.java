package org.mdsum.cli.internal.summary;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mdsum.ast.SourceText;
import org.mdsum.cli.internal.SafeText;
import org.mdsum.internal.io.Disk;
import org.mdsum.internal.io.TextFile;
import org.mdsum.sentence.SentenceSplitter;
import org.mdsum.sentence.internal.CounterVersion;
import org.mdsum.summary.internal.Inventory;
import org.mdsum.summary.internal.InventoryJson;

/**
 * A source's inventory as it should be now.
 *
 * @param old what its file held, or null
 */
public record Count(
        Path file, Inventory inventory, @Nullable Inventory old, SentenceSplitter splitter) {
    /** Writes the inventory if it is new, and gives a line that says what happened. */
    public String save(Disk disk) throws IOException {
        String name = SafeText.line(disk.show(file));
        if (inventory.equals(old)) {
            String counter = inventory.counting().counter();
            return name + " is up to date."
                    + (counter.startsWith(CounterVersion.NAME + "/")
                            ? "\n"
                            : " Its counts are " + SafeText.line(counter)
                                    + "'s; \"mdsum inventory --force\" counts again.\n");
        }
        String json = InventoryJson.write(inventory);
        if (old == null) {
            disk.write(file, TextFile.utf8(json));
        } else {
            TextFile saved = disk.open(file);
            disk.write(
                    file,
                    saved.withText(
                            json.replace("\n", SourceText.of(saved.text()).lineEnd())));
        }
        return "Wrote " + name + "\n";
    }
}
