// runs: 1
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.text.CharacterIterator;
import java.text.DateFormatSymbols;
import java.text.DecimalFormat;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.text.StringCharacterIterator;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.EnumSet;
import java.util.EventObject;
import java.util.GregorianCalendar;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SimpleTimeZone;
import java.util.SplittableRandom;
import java.util.Stack;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.LongAccumulator;

public class OperandsWithState {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static void dateCompared() throws Throwable {
        Date a = new Date(0);
        Date b = new Date(0);
        if (A)
            a.setMonth(13);
        p(Objects.compare(a, b, Comparator.naturalOrder()) + " " + Objects.equals(a, b));
        if (B)
            a.setDate(2);
        p(a);
    }

    static void dateInMessage() throws Throwable {
        Date d = new Date(0);
        if (A)
            d.setHours(30);
        p(MessageFormat.format("{0,date,yyyy-MM-dd}", d));
        p(new StringBuilder().append(d).insert(0, d));
    }

    static void dateJoined() throws Throwable {
        Date d = new Date(0);
        if (A)
            d.setTime(9_000_000_000L);
        p("%s".formatted(d) + String.valueOf(new Object[] {d}[0]) + Objects.toString(d, ""));
        p(d.getTime());
    }

    static void calendarToInstant() throws Throwable {
        GregorianCalendar c = new GregorianCalendar(2020, 0, 31);
        c.set(Calendar.MONTH, 1);
        if (A)
            p(c.toZonedDateTime().getDayOfMonth());
        if (B)
            p(String.valueOf(c).length());
        c.set(Calendar.DAY_OF_MONTH, 1);
        p(c.getTime());
    }

    static void bufferHash() throws Throwable {
        ByteBuffer b = ByteBuffer.allocate(4);
        if (A)
            b.putShort((short) 3);
        p(Objects.hash(b) + " " + Objects.equals(b, ByteBuffer.allocate(2)));
        p(b.position());
    }

    static void bitSetText() throws Throwable {
        BitSet b = new BitSet();
        b.set(1);
        if (A)
            b.set(99);
        if (B)
            p(Objects.requireNonNullElse(b, b).clone());
        p(String.valueOf(b) + b.size());
    }

    static void requireGives() throws Throwable {
        List<Integer> l = new ArrayList<>();
        List<Integer> m = A ? Objects.requireNonNullElse(null, l) : l;
        if (A)
            m.add(1);
        p(l);
    }

    static void elementGiven() throws Throwable {
        int[] cell = {0};
        Map<String, int[]> m = new TreeMap<>(Map.of("a", cell));
        if (A)
            m.getOrDefault("a", null)[0]++;
        if (B)
            new ArrayList<>(m.values()).get(0)[0] += 2;
        p(cell[0]);
    }

    static void optionalGives() throws Throwable {
        int[] cell = {0};
        if (A)
            Optional.of(cell).orElseThrow()[0]++;
        if (B)
            Arrays.asList(cell, cell).get(0)[0] += 2;
        p(cell[0]);
    }

    static void backingArray() throws Throwable {
        ByteBuffer b = ByteBuffer.allocate(2);
        if (A)
            b.array()[0] = 1;
        if (B)
            b.duplicate().array()[1] = 2;
        p(b.getShort());
    }

    static void valueArrayCopies() throws Throwable {
        Locale[] all = {Locale.US};
        if (A)
            Locale.getISOLanguages()[0] = "zz";
        if (B)
            new DateFormatSymbols(Locale.US).getMonths()[0] = "x";
        p(Locale.getISOLanguages()[0] + DateFormatSymbols.getInstance(Locale.US).getMonths()[0]);
    }

    static void symbolsShared() throws Throwable {
        DateFormatSymbols s = DateFormatSymbols.getInstance(Locale.US);
        if (A)
            s.setAmPmStrings(new String[] {"x", "y"});
        p(new SimpleDateFormat("a", s).format(new Date(0)) + new SimpleDateFormat("a", Locale.US).format(new Date(0)));
    }

    static void defaultZoneInCalendar() throws Throwable {
        Calendar c = new GregorianCalendar(2020, 0, 1);
        if (A)
            c.getTimeZone().setRawOffset(7_200_000);
        p(new Date(0) + " " + c.getTimeZone().getRawOffset());
    }

    static void zoneGiven() throws Throwable {
        TimeZone z = new SimpleTimeZone(0, "z");
        Calendar c = new GregorianCalendar(z);
        c.setTimeInMillis(0);
        if (A)
            z.setRawOffset(3_600_000);
        c.setTimeInMillis(1);
        p(c.get(Calendar.HOUR_OF_DAY));
    }

    static void formatShared() throws Throwable {
        NumberFormat n = new DecimalFormat("0");
        SimpleDateFormat f = new SimpleDateFormat("yyyy");
        f.setNumberFormat(n);
        if (A)
            f.format(new Date(0));
        p(n.getMinimumIntegerDigits());
    }

    static void characterIterators() throws Throwable {
        CharacterIterator i = new StringCharacterIterator("abc");
        if (A)
            i.next();
        CharacterIterator j = (CharacterIterator) i.clone();
        if (B)
            j.next();
        p(i.current() + "" + j.current());
    }

    static void splittable() throws Throwable {
        SplittableRandom r = new SplittableRandom(1);
        if (A)
            r.split();
        p(r.nextInt(99));
    }

    static void digestTwins() throws Throwable {
        java.security.MessageDigest d = java.security.MessageDigest.getInstance("MD5");
        d.update((byte) 1);
        java.security.MessageDigest e = A ? (java.security.MessageDigest) d.clone() : d;
        if (B)
            e.update((byte) 2);
        p(d.digest()[0] + " " + e.digest()[0]);
    }

    static void decoderErrors() throws Throwable {
        CharsetDecoder d = StandardCharsets.UTF_8.newDecoder();
        if (A)
            d.onMalformedInput(CodingErrorAction.REPLACE);
        if (B)
            d.replaceWith("?");
        p(d.decode(ByteBuffer.wrap(new byte[] {-1})).length());
    }

    static void readerDecodes() throws Throwable {
        Reader r = new InputStreamReader(
                new ByteArrayInputStream("é!".getBytes(StandardCharsets.UTF_8)), StandardCharsets.UTF_8);
        if (A)
            r.read();
        char[] c = new char[2];
        if (B)
            r.read(c);
        p(r.read() + " " + (int) c[0]);
    }

    static void writerEncodes() throws Throwable {
        ByteArrayOutputStream o = new ByteArrayOutputStream();
        Writer w = new OutputStreamWriter(o, StandardCharsets.UTF_8);
        if (A)
            w.write(0xD83D);
        if (B)
            w.write(0xDE00);
        w.close();
        p(o.size());
    }

    static void lineNumbers() throws Throwable {
        LineNumberReader r = new LineNumberReader(new StringReader("a\r\nb\n"));
        if (A)
            r.readLine();
        r.read();
        p(r.getLineNumber());
    }

    static void dataRoundTrip() throws Throwable {
        ByteArrayOutputStream o = new ByteArrayOutputStream();
        DataOutputStream d = new DataOutputStream(o);
        if (A)
            d.writeUTF("é");
        d.writeShort(B ? 1 : 2);
        p(d.size() + " " + new DataInputStream(new ByteArrayInputStream(o.toByteArray())).readShort());
    }

    static void causeChanged() throws Throwable {
        Exception c = new Exception("c");
        RuntimeException e = new RuntimeException("e", c);
        if (A)
            c.initCause(new Error("deep"));
        StringWriter w = new StringWriter();
        e.printStackTrace(new PrintWriter(w));
        p(w.toString().contains("deep"));
    }

    static class Quiet extends Exception {
        Quiet() {
            super("q", null, false, false);
        }
    }
    static void noTraceException() throws Throwable {
        Exception e = new Quiet();
        if (A)
            e.setStackTrace(new StackTraceElement[] {new StackTraceElement("C", "m", null, 1)});
        if (B)
            e.addSuppressed(new Error());
        p(e.getStackTrace().length + " " + e.getSuppressed().length);
    }

    static void traceReadFirst() throws Throwable {
        Exception e = new Exception();
        if (A)
            e.getStackTrace();
        if (B)
            e.setStackTrace(new StackTraceElement[0]);
        p(e.getStackTrace().length);
        p(e.getStackTrace() == e.getStackTrace());
    }

    static void eventSource() throws Throwable {
        EventObject e = new EventObject(A ? "a" : new StringBuilder("b"));
        p(e);
        p(e.getSource().getClass());
    }

    static void enumSetRanges() throws Throwable {
        EnumSet<DayOfWeek> s = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.WEDNESDAY);
        Iterator<DayOfWeek> i = s.iterator();
        i.next();
        if (A)
            i.remove();
        if (B)
            s.add(DayOfWeek.SUNDAY);
        p(EnumSet.complementOf(s));
    }

    static void emptySingletons() throws Throwable {
        List<Integer> l = A ? Collections.emptyList() : List.of();
        if (B)
            l.sort(null);
        p(l.iterator().hasNext());
    }

    static void stackSearch() throws Throwable {
        Stack<Integer> s = new Stack<>();
        s.push(1);
        if (A)
            s.push(2);
        if (B)
            s.setSize(3);
        p(s.search(1) + " " + s.pop());
    }

    static void blockingFull() throws Throwable {
        BlockingQueue<Integer> q = new ArrayBlockingQueue<>(1);
        if (A)
            q.put(1);
        p(q.offer(2));
        List<Integer> to = new ArrayList<>();
        if (B)
            q.drainTo(to);
        p(q + "" + to);
    }

    static void accumulator() throws Throwable {
        LongAccumulator a = new LongAccumulator(Math::max, 0);
        if (A)
            a.accumulate(5);
        if (B)
            a.reset();
        p(a.get());
    }

    static void proxyCounts() throws Throwable {
        int[] n = {0};
        Object o = Proxy.newProxyInstance(ClassLoader.getSystemClassLoader(), new Class<?>[] {Runnable.class},
                (x, m, a) -> m.getName().equals("toString") ? "p" + n[0]++ : (Object) 7);
        if (A)
            p(String.valueOf(o));
        if (B)
            p(Objects.hash(o));
        p(List.of(o));
    }

    static void localeBuilders() throws Throwable {
        Locale.Builder b = new Locale.Builder().setLanguage("de");
        p(b.build());
        Calendar.Builder c = new Calendar.Builder().setDate(2020, 0, 1);
        if (A)
            c.set(Calendar.MONTH, 2);
        p(c.build().getTime());
    }

    public static void main(String[] args) throws Throwable {
        try {
            p("== dateCompared");
            dateCompared();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== dateInMessage");
            dateInMessage();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== dateJoined");
            dateJoined();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== calendarToInstant");
            calendarToInstant();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== bufferHash");
            bufferHash();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== bitSetText");
            bitSetText();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== requireGives");
            requireGives();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== elementGiven");
            elementGiven();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== optionalGives");
            optionalGives();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== backingArray");
            backingArray();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== valueArrayCopies");
            valueArrayCopies();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== symbolsShared");
            symbolsShared();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== defaultZoneInCalendar");
            defaultZoneInCalendar();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== zoneGiven");
            zoneGiven();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== formatShared");
            formatShared();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== characterIterators");
            characterIterators();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== splittable");
            splittable();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== digestTwins");
            digestTwins();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== decoderErrors");
            decoderErrors();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== readerDecodes");
            readerDecodes();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== writerEncodes");
            writerEncodes();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== lineNumbers");
            lineNumbers();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== dataRoundTrip");
            dataRoundTrip();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== causeChanged");
            causeChanged();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== noTraceException");
            noTraceException();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== traceReadFirst");
            traceReadFirst();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== eventSource");
            eventSource();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== enumSetRanges");
            enumSetRanges();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== emptySingletons");
            emptySingletons();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== stackSearch");
            stackSearch();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== blockingFull");
            blockingFull();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== accumulator");
            accumulator();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== proxyCounts");
            proxyCounts();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== localeBuilders");
            localeBuilders();
        } catch (Exception e) {
            p(e.getClass());
        }
    }
}
