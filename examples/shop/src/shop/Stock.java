package shop;

/** The pieces of one article on the shelf. */
public final class Stock {
    private int available;
    private int reserved;
    private int auditEntries;

    public Stock(int available) {
        this.available = available;
    }

    public void take(int quantity) {
        if (quantity > available && !Flags.BACKORDER) {
            throw new IllegalStateException("sold out");
        }
        available -= quantity;
        if (Flags.RESERVE) {
            reserved += quantity;
        }
        if (Flags.AUDIT) {
            auditEntries++;
        }
    }

    public int available() {
        return available;
    }

    public int reserved() {
        return reserved;
    }

    public int auditEntries() {
        return auditEntries;
    }
}
