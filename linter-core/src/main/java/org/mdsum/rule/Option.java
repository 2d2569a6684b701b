package org.mdsum.rule;

import java.util.Optional;
import java.util.function.Function;

/**
 * A named, typed option of a plug-in. Declare it as a constant, list it in {@link Configurable#options()}, and read it
 * from the context:
 *
 * <pre>{@code
 * static final Option<Integer> MAX = Option.of("max", 3, OptionValue::count, "Most commas in a sentence.");
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Option<T> {
    private final String name;
    private final T defaultValue;
    private final Function<OptionValue, T> reader;
    private final String description;

    private Option(String name, T defaultValue, Function<OptionValue, T> reader, String description) {
        this.name = name;
        this.defaultValue = defaultValue;
        this.reader = reader;
        this.description = description;
    }

    /**
     * Declares an option. The reader runs once, when the config is loaded; to refuse a value, it throws {@link
     * OptionValue#mustBe} or any other {@link IllegalArgumentException}.
     */
    public static <T> Option<T> of(String name, T defaultValue, Function<OptionValue, T> reader, String description) {
        return new Option<>(name, defaultValue, reader, description);
    }

    /** Declares an option that has no value unless the user gives one. */
    public static <T> Option<Optional<T>> optional(String name, Function<OptionValue, T> reader, String description) {
        return of(name, Optional.empty(), value -> Optional.of(reader.apply(value)), description);
    }

    /** The key in the config. */
    public String name() {
        return name;
    }

    /** The value when the user gives none. */
    public T defaultValue() {
        return defaultValue;
    }

    /** One line for {@code mdsum rules}. */
    public String description() {
        return description;
    }

    T read(OptionValue value) {
        return reader.apply(value);
    }
}
