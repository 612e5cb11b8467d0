import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Live;
import vlift.runtime.state.Strand;

/** Contexts against sets of cells. */
public final class ContextCases {
    private record Known(Context context, long set) {
    }

    private ContextCases() {
    }

    public static void emptyAndWholeAreTheConstants(Space space) {
        Context some = space.contextOf(Space.option(2));
        Cases.expect(some.and(some.not()) == Context.NONE && some.without(some) == Context.NONE, "not NONE");
        Cases.expect(some.or(some.not()) == Context.ALL && space.contextOf(-1L) == Context.ALL, "not ALL");
        Cases.expect(!some.isEmpty() && !some.isWhole(), "an option's context is empty or whole");
    }

    public static void operationsAreThoseOfSets(Space space) {
        combine(space, randomContexts(space), 2000);
    }

    public static void relativeFormAgreesWithinItsDomain(Space space) {
        for (int i = 0; i < 200; i++) {
            long set = space.randomSet();
            long domain = space.randomSet();
            Context relative = space.contextOf(set).relativeTo(space.contextOf(domain));
            Cases.expectSet(space.setOf(relative) & domain, set & domain);
        }
    }

    public static void speculationRunsForAllUntilItEnds(Space space) {
        long some = space.enter(Space.option(0));
        Strand.beginSpeculation(ContextCases.class);
        Context provisional = Strand.context();
        Cases.expect(provisional.isWhole() && provisional != Context.ALL, "not whole under an identity of its own");
        Strand.endSpeculation();
        Cases.expect(provisional.now() == Context.ALL, "it has not become ALL");
        Cases.expectSet(space.setOf(Strand.context()), some);
    }

    public static void narrowingLeavesStoredContextsUsable(Space space) {
        List<Known> known = randomContexts(space);
        for (long live = -1L; Long.bitCount(live) > 2;) {
            live &= ~(1L << space.random.nextInt(Space.CELLS) | 1L << space.random.nextInt(Space.CELLS));
            if (live != 0) {
                Live.keep(space.contextOf(live), "a test");
                Cases.expectSet(space.live(), live);
                combine(space, known, 30);
            }
        }
    }

    private static List<Known> randomContexts(Space space) {
        List<Known> known = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            long set = space.randomSet();
            known.add(new Known(space.contextOf(set), set));
        }
        return known;
    }

    /** Adds the results of random operations, whose operands may be stale. */
    private static void combine(Space space, List<Known> known, int count) {
        long live = space.live();
        Map<Long, Context> interned = new HashMap<>(Map.of(0L, Context.NONE, live, Context.ALL));
        for (int i = 0; i < count; i++) {
            Known a = known.get(space.random.nextInt(known.size()));
            Known b = known.get(space.random.nextInt(known.size()));
            Known made = switch (space.random.nextInt(5)) {
                case 0 -> new Known(a.context.and(b.context), a.set & b.set);
                case 1 -> new Known(a.context.or(b.context), a.set | b.set);
                case 2 -> new Known(a.context.without(b.context), a.set & ~b.set);
                case 3 -> new Known(a.context.not(), ~a.set);
                default -> new Known(a.context.now(), a.set);
            };
            long set = made.set & live;
            Cases.expectSet(space.setOf(made.context), set);
            Cases.expect(made.context.count() == Long.bitCount(set) * Space.cellSize(), "a wrong count");
            Cases.expect(interned.computeIfAbsent(set, key -> made.context) == made.context, "one set, two objects");
            known.add(made);
        }
    }
}
