// The JDK keeps the program's objects in values and in static fields, and calls them from methods that look harmless.
import java.io.IOException;
import java.net.URL;
import java.util.Set;

public class UnseenCallbacks {
    @Conditional static boolean LATE = Boolean.getBoolean("LATE");
    @Conditional static boolean SHORT = Boolean.getBoolean("SHORT");
    @Conditional static boolean AHEAD = Boolean.getBoolean("AHEAD");
    @Conditional static boolean OWN_ZONES = Boolean.getBoolean("OWN_ZONES");

    static class Handler extends java.net.URLStreamHandler {
        @Override
        protected java.net.URLConnection openConnection(URL url) {
            return null;
        }

        @Override
        protected String toExternalForm(URL url) {
            return SHORT ? "s" : "long";
        }
    }

    static class Zone extends java.util.SimpleTimeZone {
        private static final long serialVersionUID = 1;

        Zone() {
            super(0, "Zone");
        }

        @Override
        public String getID() {
            return AHEAD ? "GMT+2" : "UTC";
        }
    }

    static class Zones extends java.time.zone.ZoneRulesProvider {
        @Override
        protected Set<String> provideZoneIds() {
            return Set.of("Our/Zone");
        }

        @Override
        protected java.time.zone.ZoneRules provideRules(String name, boolean forCaching) {
            System.out.println("asked");
            return java.time.zone.ZoneRules.of(java.time.ZoneOffset.UTC);
        }

        @Override
        protected java.util.NavigableMap<String, java.time.zone.ZoneRules> provideVersions(String name) {
            return null;
        }
    }

    public static void main(String[] args) throws IOException {
        System.out.println(new URL(null, "own:page", new Handler()).toString());
        java.time.InstantSource source = () -> java.time.Instant.ofEpochSecond(LATE ? 9 : 1);
        System.out.println(source.withZone(java.time.ZoneOffset.UTC).instant());
        java.util.Deque<java.time.Instant> times = new java.util.ArrayDeque<>(Set.of(java.time.Instant.EPOCH));
        java.time.Clock clock = ((java.time.InstantSource) times::poll).withZone(java.time.ZoneOffset.UTC);
        if (AHEAD)
            clock.instant();
        System.out.println(times);
        java.util.TimeZone.setDefault(new Zone());
        System.out.println(java.time.ZoneId.systemDefault());
        java.time.zone.ZoneRulesProvider.registerProvider(new Zones());
        if (OWN_ZONES) java.time.ZoneId.of("Our/Zone");
        System.out.println(java.time.ZoneId.of("Our/Zone"));
    }
}
