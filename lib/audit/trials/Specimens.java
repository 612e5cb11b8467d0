package vlift.audit;

import java.beans.BeanInfo;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.logging.Logger;
import java.util.zip.ZipFile;

/**
 * The operands that all others are built from: each public field, and what each public method gives. None names
 * a host, and the only file is one in the scratch folder where the calls run.
 */
public final class Specimens {
    public static final int ZERO = 0;
    public static final int ONE = 1;
    public static final int TWO = 2;
    public static final int SEVEN = 7;
    public static final int LETTER_CODE = 65;
    public static final long LONG_ONE = 1;
    public static final long SECONDS = 5_000;
    public static final short SHORT = 3;
    public static final byte BYTE = 4;
    public static final char LETTER = 'b';
    public static final float FLOAT = 0.75f;
    public static final double DOUBLE = 2.5;
    public static final boolean YES = true;
    public static final boolean NO = false;
    public static final String WORD = "ab";
    public static final String WORDS = "b,ab c,1";
    public static final String DIGITS = "12";
    public static final String PATTERN = "a|b";
    public static final String FORMAT = "<%s>";
    public static final String CHARSET = "UTF-8";
    public static final String FILE = "note.txt";
    public static final Class<?> BEAN = Tally.class;
    public static final Class<?> ENUM = Shade.class;
    public static final Comparator<Object> BY_TEXT = (a, b) -> String.valueOf(b).compareTo(String.valueOf(a));
    public static final UnaryOperator<Object> MARK = each -> each + "!";
    public static final BinaryOperator<Object> JOIN = (a, b) -> a + "+" + b;
    public static final BiFunction<Object, Object, Object> NOTHING = (a, b) -> null;
    public static final Predicate<Object> HAS_B = each -> String.valueOf(each).contains("b");
    public static final Supplier<Object> FRESH = () -> "new";
    public static final ToIntFunction<Object> LENGTH = each -> String.valueOf(each).length();
    public static final IntFunction<Object> ARRAY = length -> new Object[length];
    public static final IntUnaryOperator DOUBLED = each -> each * 2;
    public static final IntBinaryOperator SUM = (a, b) -> a + b;
    public static final LongBinaryOperator LONG_SUM = (a, b) -> a + b;
    public static final IntPredicate IS_ODD = each -> each % 2 != 0;

    public enum Shade { LIGHT, MIDDLE, DARK }

    /** An object of the program with state, which shows what was done to it. */
    public static final class Tally implements Consumer<Object>, BiConsumer<Object, Object>, Comparable<Object> {
        private String seen = "t";

        public String getSeen() {
            return seen;
        }

        public void setSeen(String text) {
            seen = text;
        }

        public int getSize() {
            return seen.length();
        }

        @Override
        public void accept(Object each) {
            seen += each;
        }

        @Override
        public void accept(Object key, Object value) {
            seen += key + ":" + value;
        }

        @Override
        public int compareTo(Object other) {
            return seen.compareTo(String.valueOf(other));
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Tally tally && tally.seen.equals(seen);
        }

        @Override
        public int hashCode() {
            return seen.hashCode();
        }

        @Override
        public String toString() {
            return seen;
        }
    }

    private Specimens() {
    }

    public static Object tally() {
        return new Tally();
    }

    public static Object chars() {
        return "a,b c".toCharArray();
    }

    public static Object bytes() {
        return "QUJD YWJj\nMTIz".getBytes(StandardCharsets.US_ASCII);
    }

    public static Object ints() {
        return new int[] {3, 1, 2, 65};
    }

    public static Object longs() {
        return new long[] {3, 1, 2};
    }

    public static Object shorts() {
        return new short[] {3, 1, 2};
    }

    public static Object floats() {
        return new float[] {3, 1, 2};
    }

    public static Object doubles() {
        return new double[] {3, 1, 2};
    }

    public static Object booleans() {
        return new boolean[] {true, false};
    }

    public static Object strings() {
        return new String[] {"b", "ab", "c"};
    }

    public static Object objects() {
        return new Object[] {date(), tally()};
    }

    public static Object noClasses() {
        return new Class<?>[0];
    }

    public static Object noLinkOptions() {
        return new java.nio.file.LinkOption[0];
    }

    public static Object list() {
        return new ArrayList<>(List.of("b", "ab", "c", "12"));
    }

    public static Object linkedList() {
        return new java.util.LinkedList<>(List.of("b", "ab", "c"));
    }

    public static Object deque() {
        return new java.util.ArrayDeque<>(List.of("b", "ab", "c"));
    }

    public static Object vector() {
        return new java.util.Vector<>(List.of("b", "ab", "c"));
    }

    public static Object stack() {
        java.util.Stack<String> stack = new java.util.Stack<>();
        stack.addAll(List.of("b", "ab", "c"));
        return stack;
    }

    public static Object match() {
        java.util.regex.Matcher matcher = java.util.regex.Pattern.compile("(?<ab>a)(b)").matcher(WORDS);
        return matcher.find() ? matcher : null;
    }

    public static Object lookup() {
        return java.lang.invoke.MethodHandles.publicLookup();
    }

    public static Object sortedSet() {
        return new TreeSet<>(List.of("b", "ab", "c", "12"));
    }

    public static Map<String, String> map() {
        // Straight from Map.of, the order within a bucket would differ from run to run.
        return new HashMap<>(new TreeMap<>(Map.of("b", "1", "ab", "2", "12", "3")));
    }

    public static Object sortedMap() {
        return new TreeMap<>(map());
    }

    public static Object recentMap() {
        Map<String, String> recent = new LinkedHashMap<>(4, 0.75f, true);
        recent.putAll(map());
        return recent;
    }

    public static Object unmodifiableMap() {
        return Collections.unmodifiableMap(map());
    }

    /** Its fields are yet to be worked out. */
    public static Object date() {
        return new Date(86_400_000L * 400);
    }

    public static Object calendar() {
        return new GregorianCalendar(2020, 1, 29, 13, 5);
    }

    public static Object moment() {
        return ZonedDateTime.parse("2020-02-29T13:05:07+01:00[Europe/Paris]");
    }

    public static Object decimal() {
        return new BigDecimal("12345678901234567890.125");
    }

    public static Object random() {
        return new Random(1);
    }

    public static Object text() {
        return new StringBuilder("b,ab");
    }

    public static Object digest() throws java.security.NoSuchAlgorithmException {
        return java.security.MessageDigest.getInstance("SHA-256");
    }

    public static Object currency() {
        return java.util.Currency.getInstance("EUR");
    }

    public static Object utf8() {
        return StandardCharsets.UTF_8;
    }

    public static Object utf16() {
        return StandardCharsets.UTF_16;
    }

    public static Object latin1() {
        return StandardCharsets.ISO_8859_1;
    }

    public static OutputStream encoding() {
        return Base64.getEncoder().wrap(new ByteArrayOutputStream());
    }

    public static InputStream decoding() {
        return Base64.getMimeDecoder().wrap(new ByteArrayInputStream((byte[]) bytes()));
    }

    public static Object bundle() {
        return new ListResourceBundle() {
            @Override
            protected Object[][] getContents() {
                return new Object[][] {{WORD, "text"}};
            }
        };
    }

    public static BeanInfo beanInfo() throws IntrospectionException {
        return Introspector.getBeanInfo(Tally.class);
    }

    public static Object property() throws IntrospectionException {
        return new java.beans.PropertyDescriptor("seen", Tally.class);
    }

    public static Object method() throws NoSuchMethodException {
        return Tally.class.getMethod("setSeen", String.class);
    }

    public static Object constructor() throws NoSuchMethodException {
        return Tally.class.getConstructor();
    }

    public static Object field() throws NoSuchFieldException {
        return Tally.class.getDeclaredField("seen");
    }

    public static Object logger() {
        return Logger.getLogger("specimen");
    }

    public static Object uri() {
        return URI.create("urn:ab:c#d");
    }

    public static URI fileUri() {
        return file().toURI();
    }

    public static File file() {
        return new File(FILE);
    }

    public static Path path() {
        return Path.of(FILE);
    }

    public static JarFile jar() throws IOException {
        File file = new File("specimen.jar");
        try (JarOutputStream out = new JarOutputStream(new FileOutputStream(file), new Manifest())) {
            out.putNextEntry(new JarEntry(FILE));
        }
        return new JarFile(file);
    }

    public static ZipFile zip() throws IOException {
        try (JarFile jar = jar()) {
            return new ZipFile(jar.getName());
        }
    }

    public static Object copiedOnWrite() {
        return new CopyOnWriteArrayList<>(List.of("a", "b", "c", "d"));
    }

    public static URL url() throws IOException {
        return file().toURI().toURL();
    }
}
