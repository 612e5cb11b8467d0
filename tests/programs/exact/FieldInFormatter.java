// A formatter is immutable, yet holds a field of the program's whose answers depend on an option.
import java.util.Set;

public class FieldInFormatter {
    @Conditional
    static boolean SHIFT = Boolean.getBoolean("SHIFT");
    @Conditional
    static boolean TWICE = Boolean.getBoolean("TWICE");

    static int asked;

    static class Shift implements java.time.temporal.TemporalField {
        static final java.time.temporal.TemporalField DAY = java.time.temporal.ChronoField.DAY_OF_MONTH;

        @Override
        public long getFrom(java.time.temporal.TemporalAccessor date) {
            asked++;
            return date.getLong(DAY) + (SHIFT ? 1 : 0);
        }

        @Override
        public int hashCode() {
            return ++asked * 0;
        }

        @Override
        public boolean isSupportedBy(java.time.temporal.TemporalAccessor date) {
            return true;
        }

        @Override
        public java.time.temporal.ValueRange range() {
            return DAY.range();
        }

        @Override
        public java.time.temporal.ValueRange rangeRefinedBy(java.time.temporal.TemporalAccessor date) {
            return range();
        }

        @Override
        public <R extends java.time.temporal.Temporal> R adjustInto(R date, long value) {
            return date;
        }

        @Override
        public java.time.temporal.TemporalUnit getBaseUnit() {
            return DAY.getBaseUnit();
        }

        @Override
        public java.time.temporal.TemporalUnit getRangeUnit() {
            return DAY.getRangeUnit();
        }

        @Override
        public boolean isDateBased() {
            return true;
        }

        @Override
        public boolean isTimeBased() {
            return false;
        }
    }

    public static void main(String[] args) {
        Shift field = new Shift();
        var formatter = new java.time.format.DateTimeFormatterBuilder().appendValue(field).toFormatter();
        formatter = formatter.withResolverFields(Set.of(field));
        var date = java.time.LocalDate.of(2020, 3, 4);
        if (TWICE)
            System.out.println(formatter.format(date) + formatter.parse("7").getLong(field));
        System.out.println(formatter.format(date) + " " + asked);
    }
}
