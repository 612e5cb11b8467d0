package vlift.runtime.symbols;

import java.util.ArrayList;
import java.util.List;

/** Method descriptors, taken apart without loading any class. */
public final class Descriptors {
    private Descriptors() {
    }

    /** The parameters' types, then the result's. */
    public static List<String> types(String descriptor) {
        List<String> types = new ArrayList<>();
        for (int at = 1; at < descriptor.length();) {
            at += descriptor.charAt(at) == ')' ? 1 : 0;
            int end = at;
            while (descriptor.charAt(end) == '[') {
                end++;
            }
            end = descriptor.charAt(end) == 'L' ? descriptor.indexOf(';', end) + 1 : end + 1;
            types.add(descriptor.substring(at, end));
            at = end;
        }
        return types;
    }

    /** A letter for each of {@link #types}, L for any reference. */
    public static String letters(String descriptor) {
        StringBuilder letters = new StringBuilder();
        for (String type : types(descriptor)) {
            letters.append(type.length() > 1 ? 'L' : type.charAt(0));
        }
        return letters.toString();
    }

    public static char letter(Class<?> type) {
        return type.isPrimitive() ? type.descriptorString().charAt(0) : 'L';
    }

    public static String of(Class<?> result, Class<?>[] parameters) {
        StringBuilder descriptor = new StringBuilder("(");
        for (Class<?> parameter : parameters) {
            descriptor.append(parameter.descriptorString());
        }
        return descriptor.append(')').append(result.descriptorString()).toString();
    }
}
