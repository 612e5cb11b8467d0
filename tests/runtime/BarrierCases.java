import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import vlift.runtime.PlainCalls;
import vlift.runtime.barrier.CallGuards;
import vlift.runtime.barrier.Gate;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Traps;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Prim;

/** How the barrier decides to make a call, and that the calls it makes are right for each cell. */
public final class BarrierCases {
    private static final int SITE = 7;
    private static final String ADD = "Vjava/util/List.add.(Ljava/lang/Object;)Z";
    private static final String SIZE = "Vjava/util/List.size.()I";
    private static final String GET = "Vjava/util/Map.get.(Ljava/lang/Object;)Ljava/lang/Object;";
    private static final String APPEND =
            "Vjava/lang/StringBuilder.append.(Ljava/lang/String;)Ljava/lang/StringBuilder;";

    private enum Decision { DIRECT, HAND_OVER, FOREIGN }

    private BarrierCases() {
    }

    private static int key(String callee) {
        return callee.hashCode() & Traps.KEYS - 1;
    }

    /** Asks as a plain copy does, and closes the call without making it. */
    private static Decision decide(String callee, Object first, Object second) {
        if (CallGuards.atCall(first, second, null, null, callee, key(callee), SITE)) {
            return Decision.HAND_OVER;
        }
        Decision decision = Strand.isInForeignCall() ? Decision.FOREIGN : Decision.DIRECT;
        PlainCalls.caught(null, 0);
        return decision;
    }

    private static void expect(Decision wanted, String callee, Object first, Object second) {
        Decision got = decide(callee, first, second);
        Cases.expect(got == wanted, callee + " is " + got + ", not " + wanted);
    }

    private static void add(Object list, Object element) {
        Dispatch.invoke(list, "add", "(Ljava/lang/Object;)Z", element);
    }

    public static void aCollectionIsUsedDirectlyWhileNoOtherCellCanTell(Space space) {
        List<String> shared = new ArrayList<>();
        expect(Decision.DIRECT, ADD, shared, "a");
        space.enter(Space.option(0));
        expect(Decision.DIRECT, SIZE, shared, null);
        expect(Decision.HAND_OVER, ADD, shared, "a");
        expect(Decision.DIRECT, ADD, Records.born(new ArrayList<>()), "a");
        add(shared, "a");
        space.enter(-1L);
        expect(Decision.HAND_OVER, SIZE, shared, null);
    }

    public static void aKeyThatRunsProgramCodeIsNotLookedUpDirectly(Space space) {
        record Key(int number) {
        }
        expect(Decision.DIRECT, GET, new HashMap<>(), "a");
        expect(Decision.HAND_OVER, GET, new HashMap<>(), new Key(1));
    }

    public static void aModelRoutesItsOwnCalls(Space space) {
        StringBuilder shared = new StringBuilder();
        expect(Decision.DIRECT, APPEND, shared, "a");
        space.enter(Space.option(0));
        expect(Decision.HAND_OVER, APPEND, shared, "a");
    }

    public static void aPinnedCollectionIsForeign(Space space) {
        List<String> held = new ArrayList<>();
        Reach.pin(held, "a test");
        expect(Decision.FOREIGN, ADD, held, "a");
        Cases.expect(!Strand.isInForeignCall(), "the call is still open");
    }

    public static void aGateAdmitsOnlyWhatTheBarrierWouldCallDirectly(Space space) {
        int admitted = 0;
        for (int round = 0; round < 500; round++) {
            String callee = List.of(ADD, SIZE, GET, APPEND).get(space.random.nextInt(4));
            Object receiver = callee.equals(GET) ? new HashMap<>()
                    : callee.equals(APPEND) ? new StringBuilder() : new ArrayList<>();
            long birth = space.enter(space.random.nextBoolean() ? -1L : space.randomSet());
            Records.born(receiver);
            if (space.enter(birth & space.randomSet()) != 0 && space.random.nextBoolean()) {
                change(receiver, "k", "v");
            }
            Object second = callee.equals(SIZE) ? null : "k";
            if (space.enter(birth & space.randomSet()) != 0) {
                boolean open = Gate.isOpen(receiver, second, callee, key(callee));
                Cases.expect(decide(callee, receiver, second) == Decision.DIRECT || !open, "a gate admits " + callee);
                admitted += open ? 1 : 0;
            }
        }
        Cases.expect(admitted > 50, "gates admit hardly anything");
    }

    private static void change(Object receiver, Object key, Object value) {
        if (receiver instanceof Map) {
            Dispatch.invoke(receiver, "put", "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;", key, value);
        } else if (receiver instanceof List) {
            add(receiver, value);
        } else {
            Dispatch.invoke(receiver, "append", "(Ljava/lang/String;)Ljava/lang/StringBuilder;", value);
        }
    }

    @SuppressWarnings("unchecked")
    private static void changeReally(Object receiver, Object key, Object value) {
        if (receiver instanceof Map) {
            ((Map<Object, Object>) receiver).put(key, value);
        } else if (receiver instanceof List) {
            ((List<Object>) receiver).add(value);
        } else {
            ((StringBuilder) receiver).append(value);
        }
    }

    public static void changesUnderAnyContextAreRightForEachCell(Space space) {
        for (Supplier<?> maker : List.<Supplier<?>>of(ArrayList::new, HashMap::new, TreeMap::new, StringBuilder::new)) {
            Object shared = maker.get();
            Object[] real = new Object[Space.CELLS];
            Arrays.setAll(real, cell -> maker.get());
            for (int round = 0; round < 20; round++) {
                Object[] keys = space.randomValues(9, n -> ("k" + n).intern());
                Object[] values = space.randomValues(3, n -> ("v" + n).intern());
                long set = space.enter(space.randomSet());
                change(shared, space.conditional(keys), space.conditional(values));
                for (int cell = 0; cell < Space.CELLS; cell++) {
                    if (Space.has(set, cell)) {
                        changeReally(real[cell], keys[cell], values[cell]);
                    }
                }
                long seen = space.enter(space.randomSet());
                space.expectValues(Dispatch.invoke(shared, "toString", "()Ljava/lang/String;"), seen,
                        cell -> real[cell].toString());
            }
        }
    }

    public static void aPureMethodRunsForEachCombination(Space space) {
        Object[] a = space.randomValues(50, Prim::of);
        Object[] b = space.randomValues(50, Prim::of);
        Object most = Dispatch.invokeStatic(Math.class, "max", "(II)I", space.conditional(a), space.conditional(b));
        space.expectValues(most, -1L, cell -> Prim.of(Math.max(Prim.asInt(a[cell]), Prim.asInt(b[cell]))));
    }

    public static void narrowsToTheCallerOfAnUnknownMethodAndPinsItsOperands(Space space) {
        List<String> given = new ArrayList<>();
        long set = space.enter(Space.option(5));
        expect(Decision.FOREIGN, "Vjavax/naming/Binding.getObject.()Ljava/lang/Object;",
                new javax.naming.Binding("name", given), null);
        Cases.expectSet(space.live(), set);
        Cases.expect(Records.find(given).isPinned(), "what the call could reach is not pinned");
    }
}
