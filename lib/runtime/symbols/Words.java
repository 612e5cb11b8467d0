package vlift.runtime.symbols;

/** Reads the descriptions that emit writes: numbers and length-prefixed texts, each followed by a space. */
public final class Words {
    private final String text;
    private int at;

    public Words(String text) {
        this.text = text;
    }

    public static String join(String[] texts) {
        StringBuilder all = new StringBuilder();
        for (String each : texts) {
            all.append(each.length()).append(':').append(each).append(' ');
        }
        return all.toString();
    }

    public boolean hasMore() {
        return at < text.length();
    }

    long wide() {
        boolean negative = text.charAt(at) == '-';
        long value = 0;
        at += negative ? 1 : 0;
        for (char digit = text.charAt(at++); digit >= '0' && digit <= '9'; digit = text.charAt(at++)) {
            value = value * 10 + digit - '0';
        }
        return negative ? -value : value;
    }

    public int number() {
        return (int) wide();
    }

    /** A count, then that many numbers. */
    public int[] numbers() {
        int[] numbers = new int[number()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number();
        }
        return numbers;
    }

    public String text() {
        int length = number();
        at += length + 1;
        return text.substring(at - length - 1, at - 1);
    }
}
