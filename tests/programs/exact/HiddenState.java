// runs: 1
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.text.ChoiceFormat;
import java.text.DateFormat;
import java.text.Format;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Base64;
import java.util.Calendar;
import java.util.Collections;
import java.util.Date;
import java.util.EnumSet;
import java.util.GregorianCalendar;
import java.util.Hashtable;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.ResourceBundle;
import java.util.Scanner;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

public class HiddenState {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static void p(Object value) {
        System.out.println(value);
    }

    static void printfDate() throws Throwable {
        Date d = new Date(0);
        if (A)
            d.setTime(86_400_000L * 365);
        System.out.printf("%s %tY%n", d, d);
        p(d.getTime());
    }

    static void formatCalendar() throws Throwable {
        Calendar c = new GregorianCalendar(2020, 0, 31);
        c.set(Calendar.MONTH, 1);
        if (A)
            p(String.format("%tF", c));
        c.set(Calendar.DAY_OF_MONTH, 5);
        p(c.getTime());
    }

    static void equalsReorders() throws Throwable {
        Map<String, Integer> r = new LinkedHashMap<>(4, 1, true);
        r.put("b", 1);
        r.put("a", 2);
        if (A)
            p(Objects.equals(new TreeMap<>(Map.of("a", 2, "b", 1)), r));
        p(r);
    }

    static void dateInArray() throws Throwable {
        Date[] d = {new Date(0)};
        if (A)
            d[0].setTime(1_000_000_000L);
        p(Arrays.toString(d));
        p(String.valueOf(List.of(d[0])));
        p(Objects.hash(d[0]));
    }

    static void queueToString() throws Throwable {
        Queue<Integer> q = new ConcurrentLinkedQueue<>(List.of(1, 2, 3));
        if (A)
            q.poll();
        p(Objects.toString(q));
        if (B)
            q.poll();
        p(q.peek());
    }

    record Pair(int x) {}
    static void sharedAccessor() throws Throwable {
        RecordComponent c = Pair.class.getRecordComponents()[0];
        if (A)
            c.getAccessor().setAccessible(true);
        p(c.getAccessor().isAccessible());
    }

    static void two(int x) {}
    static void declaringExecutable() throws Throwable {
        Method m = MethodHolder.class.getDeclaredMethod("one", int.class);
        if (A)
            m.getParameters()[0].getDeclaringExecutable().setAccessible(true);
        p(m.isAccessible());
    }

    public static class MethodHolder {
        void one(int x) {}
        public int getX() {
            return 1;
        }
    }
    static void beanReader() throws Throwable {
        PropertyDescriptor d = Introspector.getBeanInfo(MethodHolder.class, Object.class).getPropertyDescriptors()[0];
        if (A)
            d.getReadMethod().setAccessible(true);
        p(d.getReadMethod().isAccessible());
    }

    static class Key {
        public int hashCode() {
            return 97;
        }
        public boolean equals(Object o) {
            return A;
        }
    }
    static void hashtableEquals() throws Throwable {
        Map<Object, String> t = new Hashtable<>();
        t.put(new Key(), "k");
        p(t.get("a"));
    }

    static void builderCodePoints() throws Throwable {
        StringBuffer b = new StringBuffer("ab");
        IntStream s = b.codePoints();
        if (A)
            b.append('c');
        p(s.sum());
        p("abc".contentEquals(b));
    }

    static void builderSelf() throws Throwable {
        StringBuilder b = new StringBuilder("ab");
        if (A)
            b.append(b);
        if (B)
            b.insert(1, b);
        char[] c = new char[2];
        b.getChars(1, 2, c, 0);
        p(b + "" + c[0] + b.compareTo(new StringBuilder("ab")));
    }

    static void matcherOnBuilder() throws Throwable {
        StringBuilder b = new StringBuilder("aa");
        Matcher m = Pattern.compile("a+").matcher(b);
        if (A)
            b.append("a");
        m.reset();
        p(m.find() ? m.group() : "");
    }

    static void charBufferOnBuilder() throws Throwable {
        StringBuilder b = new StringBuilder("ab");
        CharBuffer c = CharBuffer.wrap(b);
        if (A)
            b.setCharAt(0, 'x');
        p(c.get());
        p(c);
    }

    static void sharedZone() throws Throwable {
        Calendar c = new GregorianCalendar(2020, 0, 1);
        Calendar d = (Calendar) c.clone();
        if (A)
            d.getTimeZone().setRawOffset(3_600_000);
        p(c.getTimeZone().getRawOffset() + " " + d.getTimeZone().getRawOffset());
    }

    static void formatCalendarKept() throws Throwable {
        DateFormat f = new SimpleDateFormat("HH");
        if (A)
            f.getCalendar().setTimeZone(TimeZone.getTimeZone("GMT+2"));
        p(f.format(new Date(0)));
    }

    static void classicFormat() throws Throwable {
        Format f = DateTimeFormatter.ISO_DATE.toFormat();
        ParsePosition at = new ParsePosition(0);
        if (A)
            f.parseObject("2020-01-02", at);
        p(at);
    }

    static class Texts extends ListResourceBundle {
        protected Object[][] getContents() {
            p("loading");
            return new Object[][] {{"k", A ? "x" : "y"}, {"a", new String[] {"1"}}};
        }
    }
    static void ownBundle() throws Throwable {
        ResourceBundle b = new Texts();
        if (A)
            p(b.getString("k"));
        p(b.getString("k"));
        if (B)
            b.getStringArray("a")[0] = "2";
        p(b.getStringArray("a")[0]);
    }

    static void hexInto() throws Throwable {
        StringBuilder b = new StringBuilder();
        if (A)
            HexFormat.of().formatHex(b, new byte[] {1});
        if (B)
            DateTimeFormatter.ISO_DATE.formatTo(LocalDate.of(2020, 1, 1), b);
        p(b);
    }

    static void optionalEmpty() throws Throwable {
        Optional<String> o = A ? Optional.ofNullable(null) : Optional.empty();
        p(o == Optional.<String>empty());
        List<Integer> l = List.of(1);
        if (B)
            p(List.copyOf(l) == l);
        p(l);
    }

    static void syncTwice() throws Throwable {
        Map<String, Integer> m = Collections.synchronizedMap(new TreeMap<>());
        if (A)
            m.keySet().size();
        m.put("a", 1);
        if (B)
            m.keySet().remove("a");
        p(m);
    }

    static void causeOnce() throws Throwable {
        Exception e = new Exception("x");
        if (A)
            e.initCause(new Error("c"));
        if (B)
            e.addSuppressed(new Error("s"));
        p(e.getCause() + " " + e.getSuppressed().length);
        e.initCause(null);
    }

    static void tracePrinted() throws Throwable {
        Exception e = new Exception("x");
        if (A)
            e.setStackTrace(new StackTraceElement[0]);
        StringWriter w = new StringWriter();
        e.printStackTrace(new PrintWriter(w));
        p(w);
    }

    static Exception make(boolean b) {
        return b ? new Exception("a") : new Exception("b");
    }
    static void traceLifted() throws Throwable {
        Exception e = make(B);
        if (A) {
            StackTraceElement[] t = e.getStackTrace();
            e.setStackTrace(Arrays.copyOf(t, 1));
        }
        p(Arrays.toString(e.getStackTrace()));
    }

    static void digestClone() throws Throwable {
        java.security.MessageDigest d = java.security.MessageDigest.getInstance("SHA-1");
        if (A)
            d.update((byte) 1);
        byte[] out = new byte[20];
        if (B)
            d.digest(out, 0, 20);
        p(Arrays.toString(out) + d.digest()[0]);
    }

    static void decodeInto() throws Throwable {
        byte[] out = new byte[3];
        if (A)
            Base64.getDecoder().decode("AQID".getBytes(), out);
        ByteBuffer in = ByteBuffer.wrap(out);
        if (B)
            Base64.getEncoder().encode(in);
        p(Arrays.toString(out) + in.position());
    }

    static void arrayStoreHalf() throws Throwable {
        Object[] from = {"a", A ? 1 : "b", "c"};
        String[] to = new String[3];
        p(Arrays.toString(Arrays.copyOf(from, 1, String[].class)));
    }

    static void enumSetUniverse() throws Throwable {
        if (A)
            p(EnumSet.allOf(Thread.State.class).size());
        Thread.State[] all = Thread.State.class.getEnumConstants();
        if (B)
            all[0] = null;
        p(EnumSet.allOf(Thread.State.class));
    }

    static void randomGaussian() throws Throwable {
        Random r = new Random(1);
        if (A)
            r.nextGaussian();
        p(r.nextGaussian());
        byte[] b = new byte[2];
        if (B)
            r.nextBytes(b);
        p(b[0] + " " + r.nextInt(9));
    }

    static void scannerPeek() throws Throwable {
        Scanner s = new Scanner("1 x 2");
        if (A)
            p(s.hasNextInt());
        if (B)
            s.useRadix(36);
        p(s.next());
        p(s.hasNextInt());
    }

    static void choiceLimits() throws Throwable {
        double[] limits = {0, 1};
        String[] names = {"none", "one"};
        ChoiceFormat f = new ChoiceFormat(limits, names);
        if (A)
            f.getLimits()[1] = 5;
        if (B)
            f.getFormats()[0] = "zero";
        p(f.format(0) + f.format(2));
    }

    public static void main(String[] args) throws Throwable {
        try {
            p("== printfDate");
            printfDate();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== formatCalendar");
            formatCalendar();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== equalsReorders");
            equalsReorders();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== dateInArray");
            dateInArray();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== queueToString");
            queueToString();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== sharedAccessor");
            sharedAccessor();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== declaringExecutable");
            declaringExecutable();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== beanReader");
            beanReader();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== hashtableEquals");
            hashtableEquals();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== builderCodePoints");
            builderCodePoints();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== builderSelf");
            builderSelf();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== matcherOnBuilder");
            matcherOnBuilder();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== charBufferOnBuilder");
            charBufferOnBuilder();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== sharedZone");
            sharedZone();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== formatCalendarKept");
            formatCalendarKept();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== classicFormat");
            classicFormat();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== ownBundle");
            ownBundle();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== hexInto");
            hexInto();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== optionalEmpty");
            optionalEmpty();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== syncTwice");
            syncTwice();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== causeOnce");
            causeOnce();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== tracePrinted");
            tracePrinted();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== traceLifted");
            traceLifted();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== digestClone");
            digestClone();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== decodeInto");
            decodeInto();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== arrayStoreHalf");
            arrayStoreHalf();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== enumSetUniverse");
            enumSetUniverse();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== randomGaussian");
            randomGaussian();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== scannerPeek");
            scannerPeek();
        } catch (Exception e) {
            p(e.getClass());
        }
        try {
            p("== choiceLimits");
            choiceLimits();
        } catch (Exception e) {
            p(e.getClass());
        }
    }
}
