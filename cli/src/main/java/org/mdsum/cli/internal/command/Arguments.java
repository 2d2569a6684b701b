package org.mdsum.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.UserError;

/** A parsed command line. */
public final class Arguments {
    private final Map<String, List<String>> given;
    private final List<String> operands;
    private final Terminal terminal;

    Arguments(Map<String, List<String>> given, List<String> operands, Terminal terminal) {
        this.given = given;
        this.operands = operands;
        this.terminal = terminal;
    }

    public List<String> operands() {
        return operands;
    }

    public boolean has(Flag flag) {
        return given.containsKey(flag.name());
    }

    /** Every value of a flag that may be repeated. */
    public List<String> values(Flag flag) {
        return given.getOrDefault(flag.name(), List.of());
    }

    /** The last value given. */
    public Optional<String> value(Flag flag) {
        List<String> values = values(flag);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
    }

    /** The last value, read by a function that refuses a bad one with an {@link IllegalArgumentException}. */
    public <T> Optional<T> value(Flag flag, Function<String, T> reader) {
        try {
            return value(flag).map(reader);
        } catch (IllegalArgumentException e) {
            throw new UserError(flag.name() + ": " + e.getMessage(), e);
        }
    }

    /** The last value, as a path from the working directory. */
    public Optional<Path> path(Flag flag) {
        return value(flag).map(terminal::resolve);
    }

    List<Path> paths(Flag flag) {
        List<Path> paths = new ArrayList<>();
        for (String value : values(flag)) {
            paths.add(terminal.resolve(value));
        }
        return paths;
    }

    /** The only operand, which the error for any other number calls {@code what}. */
    public String onlyOperand(String what) {
        if (operands.size() != 1) {
            throw new UserError("Give one " + what + (operands.isEmpty() ? "." : ", not " + operands.size() + "."));
        }
        return operands.get(0);
    }
}
