// runs: 1
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.PushbackInputStream;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.text.DateFormat;
import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public class SharedOperands {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static void regionOfBuilder() throws Throwable {
        StringBuilder b = new StringBuilder("ab");
        if (A)
            b.append("c");
        p("xabc".contains(b));
        p("abc".replace(b, "-"));
        p(String.join("/", b, b));
        p(Pattern.matches("a.c", b));
    }

    static void parseBuilder() throws Throwable {
        StringBuilder b = new StringBuilder("1");
        if (A)
            b.append("2");
        p(Integer.parseInt(b, 0, b.length(), 10));
        p(CharSequence.compare(b, "12"));
        p(Character.codePointAt(b, 0));
    }

    static void formatterInto() throws Throwable {
        StringBuilder b = new StringBuilder();
        java.util.Formatter f = new java.util.Formatter(b);
        if (A)
            f.format("%d", 1);
        if (B)
            b.append("x");
        f.format("%s", "y");
        p(b + " " + f);
    }

    static void dateFormatInto() throws Throwable {
        StringBuffer b = new StringBuffer();
        FieldPosition at = new FieldPosition(DateFormat.YEAR_FIELD);
        if (A)
            b.append("on ");
        if (B)
            new SimpleDateFormat("yyyy").format(new Date(0), b, at);
        p(b + " " + at.getBeginIndex());
    }

    static void bigWithRandom() throws Throwable {
        Random r = new Random(2);
        if (A)
            p(new BigInteger(8, r));
        p(r.nextInt(100));
    }

    static void bigFromArray() throws Throwable {
        byte[] b = {1, 2};
        if (A)
            b[0] = 5;
        BigInteger n = new BigInteger(b);
        if (B)
            b[1] = 9;
        byte[] back = n.toByteArray();
        if (A)
            back[0] = 0;
        p(n);
    }

    static void charsetBuffers() throws Throwable {
        CharBuffer c = CharBuffer.wrap(new char[] {'a', 'b'});
        if (A)
            StandardCharsets.UTF_8.encode(c);
        ByteBuffer b = ByteBuffer.wrap(new byte[] {65});
        if (B)
            StandardCharsets.UTF_8.decode(b);
        p(c.position() + " " + b.position());
    }

    static void parsePositions() throws Throwable {
        ParsePosition at = new ParsePosition(0);
        if (A)
            DateTimeFormatter.ISO_DATE.parseUnresolved("2020-01-02", at);
        if (B)
            new DecimalFormat("#").parse("123456789012", at);
        p(at);
    }

    static void builderOfFormatter() throws Throwable {
        DateTimeFormatterBuilder b = new DateTimeFormatterBuilder().appendLiteral('a');
        if (A)
            b.optionalStart().appendLiteral('b');
        DateTimeFormatter f = b.toFormatter();
        if (B)
            b.appendLiteral('c');
        p(f + " " + b.toFormatter());
    }

    static void localeRanges() throws Throwable {
        List<Locale.LanguageRange> l = Locale.LanguageRange.parse("en,de");
        if (A)
            l = List.of(l.get(1));
        List<Locale> all = new ArrayList<>(List.of(Locale.GERMAN, Locale.ENGLISH));
        if (B)
            all.remove(0);
        p(Locale.lookup(l, all));
    }

    static void statisticsCombine() throws Throwable {
        IntSummaryStatistics s = new IntSummaryStatistics();
        if (A)
            s.accept(3);
        IntSummaryStatistics t = IntStream.of(1).summaryStatistics();
        if (B)
            t.combine(s);
        p(t);
    }

    static void checksumBuffer() throws Throwable {
        java.util.zip.CRC32 c = new java.util.zip.CRC32();
        ByteBuffer b = ByteBuffer.wrap(new byte[] {1, 2});
        if (A)
            b.get();
        if (B)
            c.update(b);
        p(c.getValue() + " " + b.remaining());
    }

    static void tokenizerSyntax() throws Throwable {
        StreamTokenizer t = new StreamTokenizer(new StringReader("a-b 1"));
        if (A)
            t.ordinaryChar('-');
        t.nextToken();
        if (B)
            t.pushBack();
        t.nextToken();
        p(t.sval + t.ttype);
    }

    static void publicFieldWrite() throws Throwable {
        StreamTokenizer t = new StreamTokenizer(new StringReader("a"));
        t.nextToken();
        if (A)
            t.sval = "z";
        p(t);
    }

    static class Peeking extends ByteArrayOutputStream {
        int last() {
            return buf[count - 1];
        }
        void drop() {
            count--;
        }
    }
    static void protectedFields() throws Throwable {
        Peeking o = new Peeking();
        o.write(1);
        if (A)
            o.write(2);
        o.write(3);
        if (B)
            o.drop();
        p(o.last() + " " + o.size());
    }

    static class Counting extends AbstractList<Integer> {
        int n = 2;
        public Integer get(int i) {
            return i;
        }
        public int size() {
            return n;
        }
        void grow() {
            n++;
            modCount++;
        }
    }
    static void ownModCount() throws Throwable {
        Counting l = new Counting();
        Iterator<Integer> i = l.iterator();
        if (A)
            l.grow();
        p(i.next());
    }

    static class Fixed extends Random {
        int n;
        protected int next(int bits) {
            return n++;
        }
    }
    static void ownRandom() throws Throwable {
        Random r = new Fixed();
        if (A)
            r.nextBoolean();
        p(r.nextInt(7));
    }

    static class Day extends Date {
        Day() {
            super(0);
        }
    }
    static void ownDate() throws Throwable {
        Date d = new Day();
        if (A)
            d.setTime(86_400_000L);
        p(d.getTime());
    }

    static void markedReader() throws Throwable {
        BufferedReader r = new BufferedReader(new StringReader("ab\r\ncd"), 2);
        r.mark(9);
        if (A)
            r.readLine();
        if (B)
            r.reset();
        p((char) r.read());
    }

    static void pushback() throws Throwable {
        PushbackInputStream in = new PushbackInputStream(new ByteArrayInputStream(new byte[] {1, 2}), 1);
        if (A)
            in.unread(9);
        if (B)
            in.unread(8);
        p(in.read());
    }

    static void sharedArrayInput() throws Throwable {
        byte[] b = {1, 2};
        InputStream in = new ByteArrayInputStream(b);
        if (A)
            b[1] = 7;
        in.skip(1);
        p(in.read());
    }

    static void writerTrouble() throws Throwable {
        StringWriter s = new StringWriter();
        PrintWriter w = new PrintWriter(s);
        if (A)
            w.close();
        w.print("x");
        p(w.checkError() + " " + s);
    }

    static void ownPrintStream() throws Throwable {
        ByteArrayOutputStream o = new ByteArrayOutputStream();
        PrintStream s = new PrintStream(o, true);
        if (A)
            s.print("é");
        if (B)
            s.printf("%d", 1);
        p(o.size());
    }

    static void priorityTies() throws Throwable {
        PriorityQueue<String> q = new PriorityQueue<>(Comparator.comparing(String::length));
        q.add("aa");
        if (A)
            q.add("b");
        q.add("cc");
        if (B)
            q.poll();
        q.add("dd");
        p(q);
    }

    static void skipListViews() throws Throwable {
        ConcurrentSkipListMap<Integer, Integer> m = new ConcurrentSkipListMap<>(Map.of(1, 1, 5, 5));
        Map<Integer, Integer> h = m.headMap(4);
        if (A)
            m.put(2, 2);
        if (B)
            h.remove(1);
        p(h + " " + m.size());
    }

    static void atomicUpdates() throws Throwable {
        AtomicReference<String> r = new AtomicReference<>("a");
        if (A)
            r.updateAndGet(x -> x + "b");
        AtomicIntegerArray n = new AtomicIntegerArray(1);
        if (B)
            n.incrementAndGet(0);
        p(r + "" + n + r.compareAndSet("a", "c"));
    }

    static void semaphoreDrain() throws Throwable {
        Semaphore s = new Semaphore(2);
        if (A)
            s.acquire();
        if (B)
            s.release(3);
        CountDownLatch l = new CountDownLatch(1);
        if (A)
            l.countDown();
        p(s.drainPermits() + " " + l.getCount());
    }

    static void identityKeys() throws Throwable {
        String a = new String("k");
        Map<String, Integer> m = new IdentityHashMap<>();
        if (A)
            m.put(a, 1);
        if (B)
            m.put("k", 2);
        p(m.get(a) + " " + m.size());
    }

    static class Odd extends Exception {
        int n;
        public String getMessage() {
            return "m" + n++;
        }
    }
    static void messageOverride() throws Throwable {
        Odd e = new Odd();
        if (A)
            p(new RuntimeException(e).getMessage());
        p(e);
    }

    static void caughtTwice() throws Throwable {
        try {
            Integer.parseInt(A ? "x" : "y");
        } catch (NumberFormatException e) {
            if (B)
                e.addSuppressed(new Error());
            p(e.getMessage() + e.getSuppressed().length + e.getStackTrace()[0].getMethodName());
        }
    }

    static void traceCopied() throws Throwable {
        Exception a = new Exception();
        Exception b = new Exception();
        StackTraceElement[] t = a.getStackTrace();
        if (A)
            t[0] = new StackTraceElement("C", "m", null, 1);
        if (B)
            b.setStackTrace(t);
        p(b.getStackTrace()[0].getMethodName() + a.getStackTrace()[0].getMethodName());
    }

    static void checkedTwice() throws Throwable {
        List<Integer> l = Collections.unmodifiableList(new ArrayList<>(List.of(1)));
        List<Integer> m = A ? Collections.unmodifiableList(l) : l;
        Iterator<Integer> i = m.iterator();
        if (B)
            i.next();
        p((m == l) + " " + i.hasNext());
    }

    static void optionalChain() throws Throwable {
        int[] n = {0};
        Optional<int[]> o = Optional.of(n);
        if (A)
            o.get()[0]++;
        if (B)
            o.ifPresent(x -> x[0] += 2);
        p(n[0]);
    }

    static void matchResults() throws Throwable {
        Matcher m = Pattern.compile("a(.)").matcher("ab ac");
        m.find();
        MatchResult r = m.toMatchResult();
        if (A)
            m.find();
        if (B)
            m.usePattern(Pattern.compile("x"));
        p(r.group(1) + " " + m.group(0));
    }

    static void splitLazily() throws Throwable {
        StringBuilder b = new StringBuilder("a,b");
        Stream<String> s = Pattern.compile(",").splitAsStream(b);
        if (A)
            b.append(",c");
        p(s.count());
    }

    static void linesLazily() throws Throwable {
        Iterator<String> i = "a\nb".lines().iterator();
        if (A)
            i.next();
        p(i.next());
        PrimitiveIterator.OfInt c = "xy".chars().iterator();
        if (B)
            c.nextInt();
        p(c.nextInt());
    }

    static void datesUntil() throws Throwable {
        Iterator<LocalDate> i = LocalDate.of(2020, 1, 1).datesUntil(LocalDate.of(2020, 1, 4)).iterator();
        if (A)
            i.next();
        p(i.next());
    }

    static void zoneLists() throws Throwable {
        List<java.time.zone.ZoneOffsetTransition> t = ZoneId.of("Europe/Paris").getRules().getTransitions();
        Iterator<?> i = t.iterator();
        if (A)
            i.next();
        p(i.next());
    }

    static int[] cells = {1};
    static void fieldSetsArray() throws Throwable {
        Field f = SharedOperands.class.getDeclaredField("cells");
        if (A)
            ((int[]) f.get(null))[0]++;
        if (B)
            f.set(null, new int[] {7});
        p(cells[0]);
    }

    public static void main(String[] args) throws Throwable {
        try {
            p("== regionOfBuilder");
            regionOfBuilder();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== parseBuilder");
            parseBuilder();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== formatterInto");
            formatterInto();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== dateFormatInto");
            dateFormatInto();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== bigWithRandom");
            bigWithRandom();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== bigFromArray");
            bigFromArray();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== charsetBuffers");
            charsetBuffers();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== parsePositions");
            parsePositions();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== builderOfFormatter");
            builderOfFormatter();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== localeRanges");
            localeRanges();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== statisticsCombine");
            statisticsCombine();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== checksumBuffer");
            checksumBuffer();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== tokenizerSyntax");
            tokenizerSyntax();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== publicFieldWrite");
            publicFieldWrite();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== protectedFields");
            protectedFields();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== ownModCount");
            ownModCount();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== ownRandom");
            ownRandom();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== ownDate");
            ownDate();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== markedReader");
            markedReader();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== pushback");
            pushback();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== sharedArrayInput");
            sharedArrayInput();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== writerTrouble");
            writerTrouble();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== ownPrintStream");
            ownPrintStream();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== priorityTies");
            priorityTies();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== skipListViews");
            skipListViews();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== atomicUpdates");
            atomicUpdates();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== semaphoreDrain");
            semaphoreDrain();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== identityKeys");
            identityKeys();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== messageOverride");
            messageOverride();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== caughtTwice");
            caughtTwice();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== traceCopied");
            traceCopied();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== checkedTwice");
            checkedTwice();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== optionalChain");
            optionalChain();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== matchResults");
            matchResults();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== splitLazily");
            splitLazily();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== linesLazily");
            linesLazily();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== datesUntil");
            datesUntil();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== zoneLists");
            zoneLists();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== fieldSetsArray");
            fieldSetsArray();
        } catch (Exception e) {
            p(e.getClass());
        }
    }
}
