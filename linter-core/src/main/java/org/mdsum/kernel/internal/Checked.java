package org.mdsum.kernel.internal;

import java.util.List;
import org.mdsum.rule.Message;

/** The outcome of checking one text. */
public record Checked(List<Message> messages, List<Dependency> dependencies) {}
