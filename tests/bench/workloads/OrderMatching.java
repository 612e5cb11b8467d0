// A stock exchange's order books, whose ten options are tested on every order but only audit, count and log.
// slowdown: 10
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

public class OrderMatching {
    @Conditional
    static boolean COUNT_FILLS = Boolean.getBoolean("COUNT_FILLS");
    @Conditional
    static boolean FEES = Boolean.getBoolean("FEES");
    @Conditional
    static boolean MAKER_REBATE = Boolean.getBoolean("MAKER_REBATE");
    @Conditional
    static boolean PRICE_RANGE = Boolean.getBoolean("PRICE_RANGE");
    @Conditional
    static boolean VOLUME_BY_SYMBOL = Boolean.getBoolean("VOLUME_BY_SYMBOL");
    @Conditional
    static boolean FLAG_SELF_TRADES = Boolean.getBoolean("FLAG_SELF_TRADES");
    @Conditional
    static boolean VALIDATE_ORDERS = Boolean.getBoolean("VALIDATE_ORDERS");
    @Conditional
    static boolean CHECK_SPREAD = Boolean.getBoolean("CHECK_SPREAD");
    @Conditional
    static boolean TRACK_QUEUES = Boolean.getBoolean("TRACK_QUEUES");
    @Conditional
    static boolean LOG_BLOCKS = Boolean.getBoolean("LOG_BLOCKS");

    static final int DAYS = 40;
    static final int MESSAGES_A_DAY = 20_000;
    static final String[] SYMBOLS = {"ALDER", "BIRCH", "CEDAR", "ELM", "FIR", "HAZEL"};

    static class Dice {
        private long state = 1602;

        int roll(int sides) {
            state = state * 2862933555777941757L + 3037000493L;
            return (int) ((state >>> 33) % sides);
        }
    }

    static class Account {
        long cash;
        final Map<String, Long> holdings = new HashMap<>();

        void settle(String symbol, long shares, int price) {
            cash -= shares * price;
            holdings.merge(symbol, shares, Long::sum);
        }
    }

    static class Order {
        final int id;
        final Account owner;
        final boolean buying;
        final int limit;
        int remaining;

        Order(int id, Account owner, boolean buying, int limit, int shares) {
            this.id = id;
            this.owner = owner;
            this.buying = buying;
            this.limit = limit;
            this.remaining = shares;
        }

        boolean accepts(int price) {
            return buying ? price <= limit : price >= limit;
        }
    }

    record Trade(String symbol, Order maker, Order taker, int price, int shares) {
    }

    interface TradeListener {
        void traded(Trade trade);
    }

    static class Clearing implements TradeListener {
        @Override
        public void traded(Trade trade) {
            int bought = trade.taker().buying ? trade.shares() : -trade.shares();
            trade.taker().owner.settle(trade.symbol(), bought, trade.price());
            trade.maker().owner.settle(trade.symbol(), -bought, trade.price());
        }
    }

    static class Ticker implements TradeListener {
        long checksum;

        @Override
        public void traded(Trade trade) {
            StringBuilder line = new StringBuilder(trade.symbol());
            line.append(' ').append(trade.shares()).append('@').append(trade.price());
            checksum = checksum * 31 + line.toString().hashCode();
        }
    }

    static class Audit implements TradeListener {
        long fills;
        long fees;
        int lowest = Integer.MAX_VALUE;
        int highest;
        long selfTrades;
        long oddLots;
        long wideSpreads;
        int longestQueue;
        final Map<String, Long> volumes = new TreeMap<>();
        final List<String> blocks = new ArrayList<>();

        @Override
        public void traded(Trade trade) {
            if (COUNT_FILLS)
                fills++;
            if (FEES) {
                long value = (long) trade.shares() * trade.price();
                fees += value / 2_000;
                if (MAKER_REBATE)
                    fees -= value / 10_000;
            }
            if (PRICE_RANGE) {
                lowest = Math.min(lowest, trade.price());
                highest = Math.max(highest, trade.price());
            }
            if (VOLUME_BY_SYMBOL)
                volumes.merge(trade.symbol(), (long) trade.shares(), Long::sum);
            if (FLAG_SELF_TRADES && trade.maker().owner == trade.taker().owner)
                selfTrades++;
            if (LOG_BLOCKS && trade.shares() >= 498) {
                blocks.add(trade.symbol() + " #" + trade.taker().id + " x #" + trade.maker().id);
            }
        }
    }

    static class Book {
        private final String symbol;
        private final Exchange exchange;
        private final TreeMap<Integer, Deque<Order>> bids = new TreeMap<>(Comparator.reverseOrder());
        private final TreeMap<Integer, Deque<Order>> asks = new TreeMap<>();

        Book(String symbol, Exchange exchange) {
            this.symbol = symbol;
            this.exchange = exchange;
        }

        void match(Order taker) {
            TreeMap<Integer, Deque<Order>> side = taker.buying ? asks : bids;
            while (taker.remaining > 0 && !side.isEmpty() && taker.accepts(side.firstKey())) {
                Deque<Order> queue = side.firstEntry().getValue();
                Order maker = queue.element();
                int shares = Math.min(maker.remaining, taker.remaining);
                maker.remaining -= shares;
                taker.remaining -= shares;
                if (shares > 0)
                    exchange.publish(new Trade(symbol, maker, taker, maker.limit, shares));
                if (maker.remaining == 0) {
                    exchange.resting.remove(queue.remove().id);
                    if (queue.isEmpty())
                        side.pollFirstEntry();
                }
            }
        }

        void rest(Order order) {
            Deque<Order> queue = (order.buying ? bids : asks).computeIfAbsent(order.limit, price -> new ArrayDeque<>());
            queue.add(order);
            exchange.resting.put(order.id, order);
            Audit audit = exchange.audit;
            if (TRACK_QUEUES && queue.size() > audit.longestQueue)
                audit.longestQueue = queue.size();
            if (CHECK_SPREAD && !bids.isEmpty() && !asks.isEmpty()) {
                int spread = asks.firstKey() - bids.firstKey();
                if (spread <= 0)
                    throw new IllegalStateException(symbol + " is crossed");
                if (spread > 5)
                    audit.wideSpreads++;
            }
        }
    }

    static class Exchange {
        final Map<String, Book> books = new HashMap<>();
        final Map<Integer, Order> resting = new HashMap<>();
        final List<TradeListener> listeners;
        final Audit audit;

        Exchange(Audit audit, Ticker ticker) {
            this.audit = audit;
            listeners = List.of(new Clearing(), ticker, audit);
        }

        Book admit(String symbol, Order order) {
            if (VALIDATE_ORDERS) {
                if (order.remaining <= 0 || order.limit < 0)
                    throw new IllegalArgumentException("order " + order.id);
                if (order.remaining % 10 != 0)
                    audit.oddLots++;
            }
            return books.computeIfAbsent(symbol, name -> new Book(name, this));
        }

        void publish(Trade trade) {
            for (TradeListener listener : listeners)
                listener.traded(trade);
        }
    }

    interface Message {
        void applyTo(Exchange exchange);
    }

    record LimitOrder(String symbol, Order order) implements Message {
        @Override
        public void applyTo(Exchange exchange) {
            Book book = exchange.admit(symbol, order);
            book.match(order);
            if (order.remaining > 0)
                book.rest(order);
        }
    }

    record ImmediateOrder(String symbol, Order order) implements Message {
        @Override
        public void applyTo(Exchange exchange) {
            exchange.admit(symbol, order).match(order);
        }
    }

    record Cancellation(int id) implements Message {
        @Override
        public void applyTo(Exchange exchange) {
            Order order = exchange.resting.remove(id);
            if (order != null)
                order.remaining = 0;
        }
    }

    static Message nextMessage(Dice dice, int id, int[] prices, List<Account> accounts) {
        int kind = dice.roll(10);
        if (kind < 2)
            return new Cancellation(id - 1 - dice.roll(200));
        int stock = dice.roll(SYMBOLS.length);
        prices[stock] = Math.max(100, prices[stock] + dice.roll(3) - 1);
        boolean buying = dice.roll(2) == 0;
        int eagerness = kind == 2 ? 15 : dice.roll(24) - 16;
        int limit = prices[stock] + (buying ? eagerness : -eagerness);
        Order order = new Order(id, accounts.get(dice.roll(accounts.size())), buying, limit, 1 + dice.roll(500));
        return kind == 2 ? new ImmediateOrder(SYMBOLS[stock], order) : new LimitOrder(SYMBOLS[stock], order);
    }

    public static void main(String[] args) {
        Dice dice = new Dice();
        List<Account> accounts = new ArrayList<>();
        for (int i = 0; i < 50; i++)
            accounts.add(new Account());
        int[] prices = {2_400, 1_150, 8_800, 3_020, 960, 5_500};
        Audit audit = new Audit();
        Ticker ticker = new Ticker();
        long leftOpen = 0;
        int id = 0;
        for (int day = 0; day < DAYS; day++) {
            Exchange exchange = new Exchange(audit, ticker);
            for (int i = 0; i < MESSAGES_A_DAY; i++)
                nextMessage(dice, id++, prices, accounts).applyTo(exchange);
            leftOpen += exchange.resting.size();
        }

        long wealth = 0;
        for (Account account : accounts)
            wealth = wealth * 31 + account.cash + account.holdings.hashCode();
        System.out.println("ticker " + ticker.checksum + ", accounts " + wealth + ", left open " + leftOpen);
        if (COUNT_FILLS)
            System.out.println("fills " + audit.fills);
        if (FEES)
            System.out.println("fees " + audit.fees);
        if (PRICE_RANGE)
            System.out.println("prices " + audit.lowest + " to " + audit.highest);
        if (VOLUME_BY_SYMBOL)
            System.out.println("volumes " + audit.volumes);
        if (FLAG_SELF_TRADES)
            System.out.println("self trades " + audit.selfTrades);
        if (VALIDATE_ORDERS)
            System.out.println("odd lots " + audit.oddLots);
        if (CHECK_SPREAD)
            System.out.println("wide spreads " + audit.wideSpreads);
        if (TRACK_QUEUES)
            System.out.println("longest queue " + audit.longestQueue);
        for (String block : audit.blocks)
            System.out.println("block " + block);
    }
}
