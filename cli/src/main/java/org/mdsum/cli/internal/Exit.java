package org.mdsum.cli.internal;

/**
 * Ends the process. Since JDK 21, {@link System#exit} opens every JAR in search of a logger, which takes a tenth of a
 * short run. So the two usual statuses are left to the {@code java} command: it exits with 0 if the main method returns
 * and with 1 if it throws, and runs the shutdown hooks either way.
 */
public final class Exit {
    private Exit() {}

    /** Must be the last call of the main method. */
    public static void with(int status) {
        if (status > 1 || !Terminal.isFromLauncher() || hasOtherUserThread()) {
            System.exit(status);
        }
        if (status == 1) {
            Thread.currentThread().setUncaughtExceptionHandler((thread, thrown) -> {});
            throw new IllegalStateException("exit status 1");
        }
    }

    /** The JVM would wait for such a thread, which a plug-in may have left running. */
    private static boolean hasOtherUserThread() {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) {
            root = root.getParent();
        }
        // With room for threads that start meanwhile.
        Thread[] threads = new Thread[2 * root.activeCount()];
        int count = root.enumerate(threads);
        int userThreads = 0;
        for (int i = 0; i < count; i++) {
            userThreads += threads[i].isDaemon() ? 0 : 1;
        }
        return userThreads > 1;
    }
}
