// runs: 1
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.SimpleDateFormat;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Hashtable;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Scanner;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

public class TextsAndArrays {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static void conditionalFormat() throws Throwable {
        p(String.format(A ? "%5s|" : "%-5s|", B ? new StringBuilder("a") : List.of(1)));
    }

    static void switchOnText() throws Throwable {
        StringBuilder b = new StringBuilder("a");
        if (A)
            b.append("b");
        switch (b.toString()) {
            case "ab":
                p(1);
                break;
            default:
                p(2);
        }
        p(b.indexOf("b") + " " + b.lastIndexOf("a"));
    }

    static void deleteRange() throws Throwable {
        StringBuilder b = new StringBuilder("ab");
        if (A)
            b.append("cd");
        try {
            b.delete(3, 9);
            p(b);
        } catch (IndexOutOfBoundsException e) {
            p(e.getMessage());
        }
    }

    static void subSequenceKept() throws Throwable {
        StringBuilder b = new StringBuilder("ab");
        if (A)
            b.setCharAt(0, 'x');
        CharSequence s = b.subSequence(0, 1);
        b.setLength(0);
        p(s);
    }

    static void bufferFromBuilder() throws Throwable {
        StringBuilder b = new StringBuilder("a");
        if (A)
            b.append("b");
        StringBuffer f = new StringBuffer(b);
        if (B)
            f.append(f);
        p(new StringBuilder(f).append(f, 0, 1));
    }

    static void charsAfterReset() throws Throwable {
        StringBuilder b = new StringBuilder("abc");
        IntStream s = b.chars();
        if (A)
            b.setLength(1);
        p(s.boxed().toList());
    }

    static void appendChars() throws Throwable {
        char[] c = {'a', 'b'};
        StringBuilder b = new StringBuilder();
        if (A)
            c[1] = 'x';
        b.append(c);
        if (B)
            b.insert(0, c);
        c[0] = 'q';
        p(b);
    }

    static class Blank {
        public String toString() {
            return A ? null : "t";
        }
    }
    static void valueOfNullText() throws Throwable {
        p("<" + new Blank() + new StringBuilder().append(new Blank()) + String.valueOf(List.of(new Blank())));
    }

    static void surrogateHalves() throws Throwable {
        StringBuilder b = new StringBuilder();
        if (A)
            b.append('\uD83D');
        b.append('\uDE00');
        p(b.codePointAt(0));
        p(b.toString().getBytes(StandardCharsets.UTF_8).length);
    }

    static class Pair implements Cloneable {
        int[] a = {1};
        int n;
        public Pair clone() throws CloneNotSupportedException {
            return (Pair) super.clone();
        }
    }
    static void cloneOwn() throws Throwable {
        Pair x = new Pair();
        if (A)
            x.n = 2;
        Pair y = B ? x.clone() : x;
        y.n++;
        y.a[0]++;
        p(x.n + " " + x.a[0]);
    }

    static void copyOfPadded() throws Throwable {
        Object[] a = {"a", A ? "b" : null};
        p(Arrays.toString(Arrays.copyOf(a, B ? 3 : 1)));
        p(Arrays.equals(a, new Object[] {"a", null}) + " " + Arrays.hashCode(a));
    }

    static void floatBits() throws Throwable {
        float[] f = {0f};
        if (A)
            f[0] = -0f;
        float[] g = {Float.NaN, 0f};
        if (B)
            Arrays.sort(g);
        p(Arrays.equals(f, new float[1]) + Arrays.toString(g));
    }

    static void sortRange() throws Throwable {
        int[] a = {3, 2, 1};
        if (A)
            Arrays.sort(a, 0, 2);
        if (B)
            Arrays.fill(a, 1, 3, 0);
        p(Arrays.binarySearch(a, 2) + Arrays.toString(a) + Arrays.mismatch(a, new int[] {3, 2}));
    }

    static void setAllSeesItself() throws Throwable {
        int[] a = new int[3];
        Arrays.setAll(a, i -> i == 0 ? (A ? 1 : 2) : a[i - 1] * 2);
        p(a[2]);
    }

    static void privilegedThrows() throws Throwable {
        try {
            java.security.AccessController.doPrivileged((java.security.PrivilegedExceptionAction<Object>) () -> {
                if (A)
                    throw new IOException("io");
                if (B)
                    throw new IllegalStateException();
                return 1;
            });
        } catch (java.security.PrivilegedActionException e) {
            p(e.getException());
        }
    }

    static void fails(boolean b) {
        if (b)
            throw new Error("e");
    }
    static void invokeWraps() throws Throwable {
        try {
            TextsAndArrays.class.getDeclaredMethod("fails", boolean.class).invoke(null, A);
            p("fine");
        } catch (InvocationTargetException e) {
            p(e.getCause());
        }
    }

    static void proxyArguments() throws Throwable {
        Object[][] kept = new Object[1][];
        IntConsumer c = (IntConsumer) Proxy.newProxyInstance(
                ClassLoader.getSystemClassLoader(), new Class<?>[] {IntConsumer.class}, (o, m, a) -> {
                    kept[0] = a;
                    return null;
                });
        c.accept(A ? 1 : 2);
        if (B)
            kept[0][0] = "x";
        p(kept[0][0]);
    }

    static void localReset() throws Throwable {
        ThreadLocal<int[]> t = ThreadLocal.withInitial(() -> new int[1]);
        t.get()[0]++;
        if (A)
            t.remove();
        if (B)
            t.set(null);
        p(t.get() == null ? -1 : t.get()[0]);
    }

    static void scannerSkips() throws Throwable {
        Scanner s = new Scanner("a1 b\nc");
        if (A)
            s.skip("a");
        if (B)
            s.findInLine("b");
        p(s.nextLine() + s.hasNext());
    }

    static void tokens() throws Throwable {
        StringTokenizer t = new StringTokenizer("a b,c");
        if (A)
            t.hasMoreTokens();
        if (B)
            t.nextToken(",");
        p(t.countTokens() + t.nextToken());
    }

    static void matcherRegion() throws Throwable {
        Matcher m = Pattern.compile("^a").matcher("ba");
        if (A)
            m.region(1, 2);
        if (B)
            m.useAnchoringBounds(false);
        p(m.find() + " " + m.hitEnd());
    }

    static void replaceByFunction() throws Throwable {
        int[] n = {0};
        p(Pattern.compile("a").matcher("aa").replaceAll(r -> A ? "" + n[0]++ : "b"));
        p(n[0]);
    }

    static void lenient() throws Throwable {
        SimpleDateFormat f = new SimpleDateFormat("yyyy-MM-dd");
        if (A)
            f.setLenient(false);
        if (B)
            f.parse("2020-01-01");
        p(f.parse("2020-13-01"));
    }

    static void parsedZoneSticks() throws Throwable {
        SimpleDateFormat f = new SimpleDateFormat("HH z", Locale.US);
        if (A)
            f.parse("10 PST");
        p(f.format(new Date(0)));
    }

    static void rollsOver() throws Throwable {
        Calendar c = new GregorianCalendar(2020, 0, 31);
        if (A)
            c.roll(Calendar.MONTH, 1);
        Calendar d = (Calendar) c.clone();
        if (B)
            d.clear(Calendar.DAY_OF_MONTH);
        p(c.before(d) + " " + c.equals(d) + " " + d.isSet(Calendar.DAY_OF_MONTH));
    }

    static void decimalCached() throws Throwable {
        BigDecimal d = new BigDecimal("1.50");
        if (A)
            p(d.toString() + d.precision());
        p((B ? d : d.stripTrailingZeros()).toString());
    }

    static void uuidBytes() throws Throwable {
        byte[] b = {1};
        if (A)
            b[0] = 2;
        p(UUID.nameUUIDFromBytes(b));
        p(b[0] + HexFormat.of().formatHex(b));
    }

    static void weakHeld() throws Throwable {
        String k = "k";
        Map<String, Integer> m = new WeakHashMap<>();
        if (A)
            m.put(k, 1);
        m.merge(k, 2, Integer::sum);
        if (B)
            m.keySet().clear();
        p(m);
    }

    static void propertiesList() throws Throwable {
        Properties m = new Properties();
        m.load(new StringReader(A ? "a=1" : "a=2\nb"));
        if (B)
            m.remove("a");
        StringWriter w = new StringWriter();
        m.list(new PrintWriter(w));
        p(w.toString().length());
    }

    static class Twin {
        int asked;
        public int hashCode() {
            return 1;
        }
        public boolean equals(Object o) {
            asked++;
            return false;
        }
    }
    static void tableKeyEquals() throws Throwable {
        Twin t = new Twin();
        Map<Object, String> m = new Hashtable<>();
        m.put(t, "t");
        if (A)
            m.put(1, "one");
        if (B)
            m.remove(1);
        p(t.asked + " " + m.size());
    }

    static void setsOfBits() throws Throwable {
        BitSet a = BitSet.valueOf(new long[] {5});
        BitSet b = new BitSet();
        if (A)
            b.or(a);
        if (B)
            a.flip(0, 2);
        p(a.intersects(b) + " " + a.stream().sum());
    }

    static void copyOnWriteSet() throws Throwable {
        Set<String> s = new CopyOnWriteArraySet<>();
        if (A)
            s.add("a");
        s.add("b");
        s.add("a");
        for (String x : s)
            if (B)
                s.remove(x);
        p(s);
    }

    static void reentrantTwice() throws Throwable {
        ReentrantLock l = new ReentrantLock();
        if (A)
            l.lock();
        if (B)
            l.lock();
        p(l.getHoldCount());
        l.unlock();
        p(l.isLocked());
    }

    public static void main(String[] args) throws Throwable {
        try {
            p("== conditionalFormat");
            conditionalFormat();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== switchOnText");
            switchOnText();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== deleteRange");
            deleteRange();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== subSequenceKept");
            subSequenceKept();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== bufferFromBuilder");
            bufferFromBuilder();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== charsAfterReset");
            charsAfterReset();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== appendChars");
            appendChars();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== valueOfNullText");
            valueOfNullText();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== surrogateHalves");
            surrogateHalves();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== cloneOwn");
            cloneOwn();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== copyOfPadded");
            copyOfPadded();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== floatBits");
            floatBits();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== sortRange");
            sortRange();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== setAllSeesItself");
            setAllSeesItself();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== privilegedThrows");
            privilegedThrows();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== invokeWraps");
            invokeWraps();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== proxyArguments");
            proxyArguments();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== localReset");
            localReset();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== scannerSkips");
            scannerSkips();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== tokens");
            tokens();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== matcherRegion");
            matcherRegion();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== replaceByFunction");
            replaceByFunction();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== lenient");
            lenient();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== parsedZoneSticks");
            parsedZoneSticks();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== rollsOver");
            rollsOver();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== decimalCached");
            decimalCached();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== uuidBytes");
            uuidBytes();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== weakHeld");
            weakHeld();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== propertiesList");
            propertiesList();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== tableKeyEquals");
            tableKeyEquals();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== setsOfBits");
            setsOfBits();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== copyOnWriteSet");
            copyOnWriteSet();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== reentrantTwice");
            reentrantTwice();
        } catch (Exception e) {
            p(e.getClass());
        }
    }
}
