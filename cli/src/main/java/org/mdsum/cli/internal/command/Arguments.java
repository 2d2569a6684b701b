package org.mdsum.cli.internal.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.mdsum.cli.internal.UserError;

/** A parsed command line. */
public final class Arguments {
    private final Map<String, List<String>> given;
    private final List<String> operands;

    Arguments(Map<String, List<String>> given, List<String> operands) {
        this.given = given;
        this.operands = operands;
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

    /** The only operand, which the error for any other number calls {@code what}. */
    public String onlyOperand(String what) {
        if (operands.size() != 1) {
            throw new UserError("Give one " + what + (operands.isEmpty() ? "." : ", not " + operands.size() + "."));
        }
        return operands.get(0);
    }
}
