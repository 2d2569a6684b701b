package org.mdsum.rules.links.internal.http;

import java.util.Objects;

/** Environment variables. A host may supply its own as a setting; else those of the process count. */
public interface Environment {
    /** Empty if it is not set. */
    String variable(String name);

    static Environment ofProcess() {
        return name -> Objects.requireNonNullElse(System.getenv(name), "");
    }
}
