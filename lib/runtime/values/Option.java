package vlift.runtime.values;

/** An option as the plan gives it. Its kind is one of the letters in {@link OptionValues}. */
public record Option(int index, char kind, String name, String target, String owner, String descriptor,
        String[] values) {
}
