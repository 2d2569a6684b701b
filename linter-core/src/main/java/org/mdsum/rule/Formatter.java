package org.mdsum.rule;

import java.nio.file.Path;
import java.util.List;

/** Writes the results of a run. List its class in {@code META-INF/services/org.mdsum.rule.Formatter}. */
public interface Formatter extends Plugin {
    /** Where a report goes. mdsum implements it, and may add methods. */
    interface Output {
        /** Appends text to the report. */
        void print(String text);

        /** Whether the report may hold ANSI colours. */
        boolean color();

        /** The working directory, for a format that wants relative paths. */
        Path folder();
    }

    /** Writes one report for all files, clean ones included, which come in path order. */
    void format(List<LintResult> results, Output output);
}
