import vlift.Conditional;

/** A login that must not reveal whether an account exists. With hints on, it does. */
public class Login {
    /** The secret. */
    @Conditional static boolean ACCOUNT_EXISTS = Boolean.getBoolean("ACCOUNT_EXISTS");

    @Conditional static boolean HINTS = Boolean.getBoolean("HINTS");
    @Conditional static boolean LOCKOUT = Boolean.getBoolean("LOCKOUT");

    static int attemptsLeft = 3;

    static boolean accepts(String password) {
        String stored = ACCOUNT_EXISTS ? "correct horse" : null;
        if (stored != null && LOCKOUT) {
            attemptsLeft--;
        }
        return password.equals(stored);
    }

    public static void main(String[] arguments) {
        System.out.println(accepts("guess") ? "Welcome" : "Wrong name or password");
        if (HINTS) {
            System.out.println(attemptsLeft + " attempts left");
        }
    }
}
