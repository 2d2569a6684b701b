package org.mdsum.cli.internal;

import org.mdsum.internal.io.Disk;

/** What to say when the heap is full. */
public final class MemoryLimit {
    private MemoryLimit() {}

    public static String message(String subject) {
        return subject + " needs more than the memory limit of "
                + Runtime.getRuntime().maxMemory() / Disk.MEGABYTE + " MB. Raise it with MDSUM_JAVA_OPTS=-Xmx<size>.";
    }
}
