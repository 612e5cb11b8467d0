// runs: 1
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.BreakIterator;
import java.text.Collator;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collections;
import java.util.Date;
import java.util.EnumMap;
import java.util.Formattable;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IllegalFormatException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.Vector;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

public class ModelledCalls {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static void consoleChars() throws Throwable {
        char[] c = {'a', 'b'};
        if (A)
            c[0] = 'x';
        System.out.println(c);
        System.out.append(new StringBuilder(B ? "q" : "rs"), 0, 1).println();
    }

    static void consoleCalendar() throws Throwable {
        Calendar c = new GregorianCalendar(2020, 0, 31);
        if (A)
            c.set(Calendar.MONTH, 1);
        if (B)
            System.out.printf("%tF%n", c);
        c.set(Calendar.DAY_OF_MONTH, 2);
        p(c.getTime());
    }

    static void consoleHalfFormat() throws Throwable {
        try {
            System.out.printf("a%sb%d%n", A, B ? 1 : "x");
        } catch (IllegalFormatException e) {
            p(e.getMessage());
        }
    }

    static void joinNulls() throws Throwable {
        p(String.join(",", "a", A ? null : "b"));
        p(String.join(B ? null : "-", "a", "b"));
    }

    static void textIdentity() throws Throwable {
        StringBuilder b = new StringBuilder();
        if (A)
            b.append("x");
        String s = b.toString();
        p(s == s.toString());
        p(s.concat("") == s);
        p(s.equals("x") + " " + s.hashCode());
    }

    static void sliceRange() throws Throwable {
        char[] c = {'a', 'b', 'c'};
        if (A)
            c[2] = 'x';
        try {
            p(new String(c, 1, B ? 3 : 2));
        } catch (IndexOutOfBoundsException e) {
            p(e.getMessage());
        }
    }

    static void sliceAppend() throws Throwable {
        char[] c = {'a', 'b', 'c'};
        if (A)
            c[2] = 'x';
        try {
            p(new StringBuilder().append(c, B ? 4 : 1, B ? 0 : 2));
        } catch (IndexOutOfBoundsException e) {
            p(e.getMessage());
        }
    }

    static void copyOverlap() throws Throwable {
        int[] a = {1, 2, 3, 4};
        if (A)
            a[0] = 9;
        if (B)
            System.arraycopy(a, 0, a, 1, 3);
        p(Arrays.toString(a));
        p(Arrays.toString(Arrays.copyOfRange(a, 2, 6)));
    }

    static void arrayWidening() throws Throwable {
        long[] a = new long[1];
        if (A)
            Array.setInt(a, 0, 3);
        if (B)
            Array.set(a, 0, 'a');
        p(Array.getDouble(a, 0));
        p(Array.get(a, 0));
    }

    static void manyDimensions() throws Throwable {
        int[][] g = (int[][]) Array.newInstance(int.class, A ? 1 : 2, 2);
        if (B)
            g[0][1] = 1;
        p(Arrays.deepToString(g));
    }

    static void proxyNull() throws Throwable {
        IntSupplier s = (IntSupplier) Proxy.newProxyInstance(ClassLoader.getSystemClassLoader(),
                new Class<?>[] {IntSupplier.class},
                (o, m, a) -> A ? null : B ? (Object) "x" : (Object) 1);
        p(s.getAsInt());
    }

    static class Loud implements Formattable {
        int n;
        public void formatTo(java.util.Formatter f, int a, int b, int c) {
            f.format("%d", n++);
        }
    }
    static void formattableWrites() throws Throwable {
        Loud l = new Loud();
        if (A)
            p(String.format("%s", l));
        p(String.format("%s%s", l, l));
    }

    static void transformText() throws Throwable {
        StringBuilder seen = new StringBuilder();
        if (A)
            "x".transform(seen::append);
        p(seen);
    }

    static void stringBufferCache() throws Throwable {
        StringBuffer b = new StringBuffer("a");
        p(b.toString());
        if (A)
            b.append("b");
        p(String.valueOf(b));
        if (B)
            b.setLength(0);
        p(new String(b) + b.toString());
    }

    static void builderInsertNull() throws Throwable {
        StringBuilder b = new StringBuilder("ab");
        if (A)
            b.insert(1, (Object) null);
        if (B)
            b.appendCodePoint(0x1F600).reverse();
        p(b.length() + " " + b.codePointCount(0, b.length()));
    }

    static void writerBuffer() throws Throwable {
        StringWriter w = new StringWriter();
        StringBuffer b = w.getBuffer();
        if (A)
            w.write("ab");
        if (B)
            b.setLength(1);
        w.append('c');
        p(w.toString().length());
    }

    static void appendReplacement() throws Throwable {
        StringBuilder b = new StringBuilder();
        Matcher m = Pattern.compile("b").matcher("abcb");
        while (m.find())
            if (A)
                m.appendReplacement(b, "x");
        m.appendTail(b);
        p(b);
    }

    static void encoderState() throws Throwable {
        CharsetEncoder e = StandardCharsets.UTF_16.newEncoder();
        ByteBuffer o = ByteBuffer.allocate(16);
        if (A)
            e.encode(CharBuffer.wrap("a"), o, false);
        e.encode(CharBuffer.wrap("b"), o, true);
        p(o.position());
    }

    static void bufferViews() throws Throwable {
        ByteBuffer b = ByteBuffer.allocate(8);
        ByteBuffer s = b.slice(2, 4);
        if (A)
            s.put((byte) 1);
        if (B)
            b.order(ByteOrder.LITTLE_ENDIAN).putShort(2, (short) 7);
        p(Arrays.toString(b.array()) + s.position());
    }

    static void dateClone() throws Throwable {
        Date d = new Date(0);
        d.toString();
        Date e = A ? (Date) d.clone() : d;
        if (B)
            e.setYear(80);
        p(d + " " + e);
    }

    static void numberSymbols() throws Throwable {
        DecimalFormat f = (DecimalFormat) NumberFormat.getInstance(Locale.US);
        if (A) {
            DecimalFormatSymbols s = f.getDecimalFormatSymbols();
            s.setDecimalSeparator('!');
            f.setDecimalFormatSymbols(s);
        }
        p(f.format(1234.5));
        p(NumberFormat.getInstance(Locale.US).format(1.5));
    }

    static void messageFormats() throws Throwable {
        MessageFormat m = new MessageFormat("{0,number}", Locale.US);
        if (A)
            ((NumberFormat) m.getFormats()[0]).setGroupingUsed(false);
        p(m.format(new Object[] {1234}));
    }

    static void collatorKeys() throws Throwable {
        Collator c = Collator.getInstance(Locale.US);
        if (A)
            c.setStrength(Collator.PRIMARY);
        p(c.compare("a", "A"));
        p(Collator.getInstance(Locale.US).compare("a", "A"));
    }

    static void wordBreaks() throws Throwable {
        BreakIterator w = BreakIterator.getWordInstance(Locale.US);
        w.setText("ab cd");
        if (A)
            w.next();
        p(w.next());
    }

    static void zoneRaw() throws Throwable {
        TimeZone z = TimeZone.getTimeZone("Europe/Paris");
        if (A)
            z.setRawOffset(0);
        if (B)
            TimeZone.getDefault().setID("x");
        p(z.getRawOffset() + " " + TimeZone.getTimeZone("Europe/Paris").getRawOffset() + TimeZone.getDefault().getID());
    }

    static void bitsWords() throws Throwable {
        BitSet b = new BitSet();
        if (A)
            b.set(200);
        BitSet c = (BitSet) b.clone();
        if (B)
            b.clear(200);
        p(b.size() + " " + b.length() + " " + c.size());
    }

    static void vectorCapacity() throws Throwable {
        Vector<Integer> v = new Vector<>(1);
        v.add(1);
        if (A)
            v.add(2);
        if (B)
            v.trimToSize();
        p(v.capacity());
        p(Collections.list(v.elements()));
    }

    static void copyOnWriteSnapshot() throws Throwable {
        List<Integer> l = new CopyOnWriteArrayList<>(List.of(1));
        if (A)
            l.add(2);
        Iterator<Integer> i = l.iterator();
        if (B)
            l.add(3);
        i.next();
        p(i.hasNext() + " " + l);
    }

    static void lockCounts() throws Throwable {
        ReentrantReadWriteLock l = new ReentrantReadWriteLock();
        if (A)
            l.readLock().lock();
        if (B)
            l.readLock().lock();
        p(l.getReadHoldCount() + " " + l.writeLock().tryLock());
    }

    static void adderReset() throws Throwable {
        LongAdder a = new LongAdder();
        a.add(2);
        if (A)
            p(a.sumThenReset());
        if (B)
            a.increment();
        p(a);
    }

    static void enumMapEntry() throws Throwable {
        Map<Thread.State, Integer> m = new EnumMap<>(Thread.State.class);
        m.put(Thread.State.NEW, 1);
        Map.Entry<Thread.State, Integer> e = m.entrySet().iterator().next();
        if (A)
            e.setValue(2);
        p(m);
    }

    static void entryThenGet() throws Throwable {
        Map<String, Integer> m = new HashMap<>(Map.of("a", 1));
        Map.Entry<String, Integer> e = m.entrySet().iterator().next();
        if (A)
            e.setValue(2);
        p(m.get("a"));
    }

    static void asListWrites() throws Throwable {
        String[] a = {"x", "y"};
        List<String> l = Arrays.asList(a);
        if (A)
            a[0] = "z";
        p(l.get(0));
        if (B)
            l.set(1, "w");
        p(a[1]);
    }

    static void streamTwice() throws Throwable {
        Stream<Integer> s = Stream.of(1);
        if (A)
            s.count();
        p(s.count());
    }

    @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
    @interface Tags {
        String[] value();
    }
    @Tags({"a"})
    static class Tagged {}
    static void annotationArray() throws Throwable {
        Tags t = Tagged.class.getAnnotation(Tags.class);
        if (A)
            t.value()[0] = "b";
        if (B)
            Tagged.class.getAnnotations()[0] = null;
        p(t.value()[0] + Tagged.class.getAnnotations()[0]);
    }

    static long wide;
    static void take(long x) {
        wide = x;
    }
    static void reflectedWiden() throws Throwable {
        Method m = ModelledCalls.class.getDeclaredMethod("take", long.class);
        m.invoke(null, A ? (Object) 'a' : (Object) (byte) 1);
        p(wide);
    }

    static void dateKeyChanges() throws Throwable {
        Date d = new Date(0);
        Set<Date> s = new HashSet<>(Set.of(d));
        if (A)
            d.setTime(5);
        p(s.contains(d));
    }

    static void listAsKey() throws Throwable {
        List<Integer> k = new ArrayList<>();
        Map<Object, Integer> m = new HashMap<>();
        m.put(k, 1);
        if (A)
            k.add(1);
        p(m.get(k));
        p(m.get(List.of()));
    }

    static void suppressedSentinel() throws Throwable {
        Exception a = new Exception("a");
        Exception b = new Exception("b");
        if (A)
            a.addSuppressed(b);
        if (B)
            b.addSuppressed(new Error());
        p(a.getSuppressed().length + " " + b.getSuppressed().length);
    }

    static void cachedMember() throws Throwable {
        Map<String, Method> cache = new TreeMap<>(Map.of("m", Runnable.class.getMethod("run")));
        if (A)
            cache.values().stream().findFirst().get().setAccessible(true);
        if (B)
            Objects.requireNonNullElse(cache.get("m"), null).setAccessible(true);
        p(cache.get("m").isAccessible());
    }

    public static void main(String[] args) throws Throwable {
        try {
            p("== consoleChars");
            consoleChars();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== consoleCalendar");
            consoleCalendar();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== consoleHalfFormat");
            consoleHalfFormat();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== joinNulls");
            joinNulls();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== textIdentity");
            textIdentity();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== sliceRange");
            sliceRange();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== sliceAppend");
            sliceAppend();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== copyOverlap");
            copyOverlap();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== arrayWidening");
            arrayWidening();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== manyDimensions");
            manyDimensions();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== proxyNull");
            proxyNull();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== formattableWrites");
            formattableWrites();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== transformText");
            transformText();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== stringBufferCache");
            stringBufferCache();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== builderInsertNull");
            builderInsertNull();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== writerBuffer");
            writerBuffer();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== appendReplacement");
            appendReplacement();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== encoderState");
            encoderState();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== bufferViews");
            bufferViews();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== dateClone");
            dateClone();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== numberSymbols");
            numberSymbols();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== messageFormats");
            messageFormats();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== collatorKeys");
            collatorKeys();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== wordBreaks");
            wordBreaks();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== zoneRaw");
            zoneRaw();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== bitsWords");
            bitsWords();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== vectorCapacity");
            vectorCapacity();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== copyOnWriteSnapshot");
            copyOnWriteSnapshot();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== lockCounts");
            lockCounts();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== adderReset");
            adderReset();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== enumMapEntry");
            enumMapEntry();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== entryThenGet");
            entryThenGet();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== asListWrites");
            asListWrites();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== streamTwice");
            streamTwice();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== annotationArray");
            annotationArray();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== reflectedWiden");
            reflectedWiden();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== dateKeyChanges");
            dateKeyChanges();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== listAsKey");
            listAsKey();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== suppressedSentinel");
            suppressedSentinel();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== cachedMember");
            cachedMember();
        } catch (Exception e) {
            p(e.getClass());
        }
    }
}
