import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.AfterClass;
import org.junit.Test;

/** Test classes that end their JVM, never end, or depend on each other. Each is run by its own name. */
public final class Mishaps {
    static boolean prepared;

    private Mishaps() {}

    /** The barrier does not know the class that calls it, so it cannot share. */
    private static void inCallback(Runnable work) {
        java.beans.PropertyChangeSupport events = new java.beans.PropertyChangeSupport("mishaps");
        events.addPropertyChangeListener(event -> work.run());
        events.firePropertyChange("due", false, true);
    }

    public static class Hangs {
        @Test
        public void waitsForEver() {
            while (Flags.LEGACY && Flags.BULK) {
                Thread.onSpinWait();
            }
        }
    }

    public static class Crashes {
        @Test
        public void halts() {
            if (Flags.CACHE) {
                Runtime.getRuntime().halt(0);
            }
        }
    }

    public static class ExitsAfterwards {
        @AfterClass
        public static void leave() {
            if (Flags.AUDIT) {
                System.exit(0);
            }
        }

        @Test
        public void passes() {
            assertTrue(Shop.price(2000) > 0);
        }
    }

    public static class Prepares {
        @Test
        public void prepares() {
            prepared = true;
            assertTrue(Shop.price(2000) > 0);
        }
    }

    public static class Relies {
        @Test
        public void findsItPrepared() {
            inCallback(() -> System.out.println(Shop.price(2000)));
            assertTrue(prepared);
        }
    }

    /** Stands for a test that sharing makes too slow. */
    public static class MindsSharing {
        @Test
        public void isNotShared() throws java.io.IOException {
            String command = java.nio.file.Files.readString(java.nio.file.Path.of("/proc/self/cmdline"));
            assertTrue(!Flags.TAX || !command.contains("vlift.mode=shared"));
        }
    }

    public static class ReadsInCallback {
        @Test
        public void prices() {
            inCallback(() -> System.out.println(Shop.price(2000)));
        }
    }

    /** As a whole it reads eight flags where it cannot share, but each test reads only two. */
    public static class ReadsMany {
        private static void refuse(java.util.function.BooleanSupplier both) {
            boolean[] seen = new boolean[1];
            inCallback(() -> seen[0] = both.getAsBoolean());
            assertTrue(!seen[0]);
        }

        @Test
        public void tax() {
            refuse(() -> Flags.TAX & Flags.COUPON);
        }

        @Test
        public void member() {
            refuse(() -> Flags.MEMBER & Flags.EXPRESS);
        }

        @Test
        public void euro() {
            refuse(() -> Flags.EURO & Flags.AUDIT);
        }

        @Test
        public void cache() {
            refuse(() -> Flags.CACHE & Flags.STRICT);
        }
    }

    public static class AlwaysFails {
        @Test
        public void comparesLongTexts() {
            assertEquals((Object) ("x".repeat(300) + "left"), new StringBuilder("x".repeat(300) + "right"));
        }
    }

    public abstract static class Contract {
        @Test
        public void namesTheCurrency() {
            assertEquals("USD", Shop.receipt(2000).substring(0, 3));
        }
    }

    public static class Inherits extends Contract {
    }

    public static class ReadsSettings {
        @Test
        public void readsOneInCallback() {
            boolean[] seen = new boolean[1];
            inCallback(() -> seen[0] = Boolean.getBoolean("shop.open"));
            assertTrue(seen[0]);
        }
    }

    /** Its loader defines it afresh, and it is the first to use the class of the flag. */
    public static class Plugin implements java.util.function.BooleanSupplier {
        @Override
        public boolean getAsBoolean() {
            return Flags.EURO;
        }
    }

    /** Likewise, but its constant pool does not name the flag. */
    public static class Prier implements java.util.function.BooleanSupplier {
        @Override
        public boolean getAsBoolean() {
            try {
                return (Boolean) java.lang.reflect.Field.class.getMethod("get", Object.class)
                        .invoke(Flags.class.getField("EURO"), (Object) null);
            } catch (ReflectiveOperationException e) {
                throw new AssertionError(e);
            }
        }
    }

    public static class LoadsPrier extends LoadsPlugin {
        @Override
        String plugin() {
            return "Mishaps$Prier.class";
        }
    }

    public static class LoadsPlugin extends ClassLoader {
        String plugin() {
            return "Mishaps$Plugin.class";
        }

        @Test
        public void pluginSaysNo() throws Exception {
            byte[] bytes;
            try (java.io.InputStream in = Mishaps.class.getResourceAsStream(plugin())) {
                bytes = in.readAllBytes();
            }
            Object plugin = defineClass(null, bytes, 0, bytes.length).getConstructor().newInstance();
            assertEquals(false, ((java.util.function.BooleanSupplier) plugin).getAsBoolean());
        }
    }
}
