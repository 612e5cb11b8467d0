package vlift.audit;

import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;

/** Operands that few methods take, and that those few demand. They are drawn only where the others have failed. */
public final class RareSpecimens {
    public static final String INSTANT = "2020-02-29T13:05:07Z";
    public static final String DATE_TIME = "2020-02-29T13:05:07";
    public static final String DATE = "2020-02-29";
    public static final String TIME = "13:05:07";
    public static final String OFFSET_TIME = "13:05:07+01:00";
    public static final String OFFSET = "+01:00";
    public static final String YEAR = "2020";
    public static final String YEAR_MONTH = "2020-02";
    public static final String MONTH_DAY = "--02-29";
    public static final String PERIOD = "P2D";
    public static final String SCRIPT = "Latn";
    public static final String WORD = "arabic";
    public static final String FIELD = "seen";
    public static final String CONSTANT = "DARK";
    public static final String DIGEST = "MD5";
    public static final String DESCRIPTOR = "()V";
    public static final Class<?> ANNOTATION = Deprecated.class;
    public static final ChronoField NANOS = ChronoField.NANO_OF_SECOND;
    public static final ChronoField OFFSET_SECONDS = ChronoField.OFFSET_SECONDS;
    public static final ChronoField ERA = ChronoField.ERA;
    public static final ChronoUnit SECONDS = ChronoUnit.SECONDS;

    private RareSpecimens() {
    }
}
