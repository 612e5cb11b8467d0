package ledger;

import java.util.ArrayList;
import java.util.List;

/** An account's entries, in cents. */
public class Ledger {
    private final List<Long> entries = new ArrayList<>();
    private int attempts;

    public boolean book(long cents) {
        try {
            if (balance() + cents < 0) {
                return false;
            }
            record(cents);
            return true;
        } finally {
            attempts++;
        }
    }

    private void record(long cents) {
        entries.add(cents);
    }

    public long balance() {
        long sum = 0;
        for (long entry : entries) {
            sum += entry;
        }
        return sum;
    }

    public int attempts() {
        return attempts;
    }

    public Ledger reversed() {
        Ledger reversed = new Ledger();
        entries.forEach(entry -> reversed.record(-entry));
        return reversed;
    }

    public List<Long> entries() {
        return entries;
    }
}
