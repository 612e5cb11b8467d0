package vlift.runtime.frames;

import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import vlift.runtime.state.Live;

/** The calling thread's stack as a StackWalker would show it in the original program. */
public final class Callers {
    private static final StackWalker WALKER = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
    /** Enough of the real frames for a few of the program's. */
    private static final int FEW = 120;

    /** The frame of the original method, where its lifted copy runs. */
    private record Lifted(StackTraceElement element, Class<?> owner) implements StackFrame {
        @Override
        public String getClassName() {
            return element.getClassName();
        }

        @Override
        public String getMethodName() {
            return element.getMethodName();
        }

        @Override
        public Class<?> getDeclaringClass() {
            return owner;
        }

        @Override
        public String getFileName() {
            return element.getFileName();
        }

        @Override
        public int getLineNumber() {
            return element.getLineNumber();
        }

        @Override
        public boolean isNativeMethod() {
            return false;
        }

        @Override
        public StackTraceElement toStackTraceElement() {
            return element;
        }

        @Override
        public String toString() {
            return element.toString();
        }

        @Override
        public int getByteCodeIndex() {
            throw unknown();
        }

        @Override
        public String getDescriptor() {
            throw unknown();
        }

        @Override
        public java.lang.invoke.MethodType getMethodType() {
            throw unknown();
        }

        private static Error unknown() {
            return Live.stop("a close look at a frame of lifted code");
        }
    }

    /** Gives the walker's own frames as a list, or hands the program's to its function. */
    private record Walk(int most, Function<Object, Object> then) implements Function<Stream<StackFrame>, Object> {
        @Override
        public Object apply(Stream<StackFrame> real) {
            List<StackFrame> frames = new ArrayList<>();
            try {
                for (Iterator<StackFrame> each = real.iterator(); frames.size() < most && each.hasNext();) {
                    frames.add(each.next());
                }
            } catch (InternalError e) {
                // The JVM fails so when it is asked for more, and only the runtime's hidden frames are left.
                if (!String.valueOf(e.getMessage()).contains("later decode")) {
                    throw e;
                }
            }
            return then == null ? clean(frames) : then.apply(clean(frames).stream());
        }
    }

    private Callers() {
    }

    private static List<StackFrame> clean(List<StackFrame> real) {
        StackTraceElement[] raw = new StackTraceElement[real.size()];
        Map<StackTraceElement, StackFrame> frames = new IdentityHashMap<>();
        for (int i = 0; i < raw.length; i++) {
            raw[i] = real.get(i).toStackTraceElement();
            frames.put(raw[i], real.get(i));
        }
        Map<StackTraceElement, Class<?>> owners = new IdentityHashMap<>();
        List<StackFrame> cleaned = new ArrayList<>();
        for (StackTraceElement each : StackTraces.clean(raw, owners)) {
            cleaned.add(frames.containsKey(each) ? frames.get(each) : new Lifted(each, owners.get(each)));
        }
        return cleaned;
    }

    public static List<?> seenBy(StackWalker walker) {
        return (List<?>) walker.walk(new Walk(Integer.MAX_VALUE, null));
    }

    /** For a walk by real code. */
    public static Function<?, ?> around(Object function) {
        @SuppressWarnings("unchecked")
        Function<Object, Object> own = (Function<Object, Object>) function;
        return own == null ? own : new Walk(Integer.MAX_VALUE, own);
    }

    /** The class that has called the program's innermost method; null if none has. */
    public static Class<?> second() {
        List<?> frames = (List<?>) WALKER.walk(new Walk(FEW, null));
        frames = frames.size() > 1 ? frames : seenBy(WALKER);
        return frames.size() > 1 ? ((StackFrame) frames.get(1)).getDeclaringClass() : null;
    }

    /** That of the innermost frame which is not the JDK's; else the platform's. */
    public static ClassLoader nearestOwnLoader() {
        for (Object frame : seenBy(WALKER)) {
            ClassLoader loader = ((StackFrame) frame).getDeclaringClass().getClassLoader();
            if (loader != null && loader != ClassLoader.getPlatformClassLoader()) {
                return loader;
            }
        }
        return ClassLoader.getPlatformClassLoader();
    }
}
