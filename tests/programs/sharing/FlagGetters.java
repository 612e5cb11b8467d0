// Branches on getters, whose sides throw, return early, change the flag, and are reached through other code.
// runs: 1
import java.util.List;

public class FlagGetters {
    @Conditional
    static boolean A = Boolean.getBoolean("A");
    @Conditional
    static boolean B = Boolean.getBoolean("B");
    @Conditional
    static boolean C = Boolean.getBoolean("C");

    interface Switch {
        boolean isOn();
    }

    record Settings(boolean strict, boolean loud) {
    }

    static class Toggle implements Switch {
        boolean on = C;

        @Override
        public boolean isOn() {
            return on;
        }
    }

    static int count;

    static boolean failsIfStrict() {
        if (A && count % 5 == 0)
            throw new IllegalStateException();
        return B;
    }

    static int step(Settings settings, Toggle toggle, Switch any, int round) {
        if (settings.loud())
            count += round;
        else
            count--;
        try {
            if (settings.strict())
                count += 100 / (round % 7);
            if (failsIfStrict())
                count ^= 1;
        } catch (ArithmeticException | IllegalStateException e) {
            count += round;
        }
        if (any.isOn() && round % 3 == 0)
            toggle.on = round % 2 == 0;
        if (!toggle.isOn())
            toggle.on = round % 4 == 0 && settings.loud();
        return count;
    }

    public static void main(String[] args) {
        Settings settings = new Settings(A, B);
        Toggle toggle = new Toggle();
        long digest = 0;
        for (int round = 0; round < 300; round++)
            digest = digest * 31 + step(settings, toggle, round % 2 == 0 ? toggle : settings::strict, round);
        System.out.println(digest + " " + List.of(settings).stream().filter(Settings::loud).count());
    }
}
