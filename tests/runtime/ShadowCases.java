import java.util.Arrays;
import vlift.runtime.Plain;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Fields;
import vlift.runtime.heap.Reach;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Slot;
import vlift.runtime.heap.Solo;
import vlift.runtime.heap.Traps;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;

/** Shadows against a heap for each cell. */
public final class ShadowCases {
    private static final int ROUNDS = 400;
    private static final int SITE = 7;
    private static final Slot COUNT = Slot.named(Box.class, "count");
    private static final int KEY = "count".hashCode() & Traps.KEYS - 1;

    private static final class Box {
        int count;
    }

    private ShadowCases() {
    }

    private static Object[] zeros() {
        Object[] values = new Object[Space.CELLS];
        Arrays.fill(values, Prim.ZERO);
        return values;
    }

    private static boolean hasShadows(Object object) {
        return Records.find(object) != null && Records.find(object).hasShadows();
    }

    public static void aShadowLastsWhileCellsDisagree(Space space) {
        Box box = new Box();
        space.enter(Space.option(0));
        Shadows.write(box, COUNT, Prim.of(3));
        Cases.expect(hasShadows(box), "no shadow after a partial write");
        space.enter(~Space.option(0));
        Shadows.write(box, COUNT, Prim.of(3));
        Cases.expect(!hasShadows(box) && box.count == 3, "the agreed value is not the real one");
    }

    /** Enough objects for the context to earn a stamp. */
    public static void objectsOfTheRunningContextNeedNoShadow(Space space) {
        for (int i = 0; i < 100; i++) {
            space.enter(Space.option(1));
            Box box = Records.born(new Box());
            Shadows.write(box, COUNT, Prim.ONE);
            Cases.expect(!hasShadows(box) && box.count == 1, "a write in all of its birth is not real");
            space.enter(Space.option(1) & Space.option(2));
            Shadows.write(box, COUNT, Prim.of(2));
            space.expectValues(Shadows.read(box, COUNT), Space.option(1),
                    cell -> Prim.of(Space.has(Space.option(2), cell) ? 2 : 1));
        }
    }

    public static void writesThroughConditionalReferencesReachTheirOwnCells(Space space) {
        Box[] boxes = new Box[12];
        Object[][] wanted = new Object[boxes.length][];
        Arrays.setAll(boxes, i -> new Box());
        Arrays.setAll(wanted, i -> zeros());
        for (int round = 0; round < ROUNDS; round++) {
            int[] which = space.random.ints(Space.CELLS, 0, 1 + space.random.nextInt(boxes.length)).toArray();
            Object owner = space.conditional(Arrays.stream(which).mapToObj(i -> boxes[i]).toArray());
            Object[] values = space.randomValues(4, Prim::of);
            long set = space.enter(space.randomSet());
            space.expectValues(Fields.get(owner, COUNT), set, cell -> wanted[which[cell]][cell]);
            Fields.put(owner, COUNT, space.conditional(values));
            for (int cell = 0; cell < Space.CELLS; cell++) {
                Space.fill(wanted[which[cell]], set & 1L << cell, values[cell]);
            }
        }
    }

    public static void elementsAndTheirCopiesKeepEachCellsValue(Space space) {
        long[] array = new long[5];
        Object[][] wanted = new Object[array.length][];
        Arrays.setAll(wanted, i -> zeros());
        for (int round = 0; round < ROUNDS; round++) {
            int index = space.random.nextInt(array.length);
            Object value = Prim.of((long) space.random.nextInt(3) << 40);
            Space.fill(wanted[index], space.enter(space.randomSet()), value);
            Shadows.writeElement(array, index, value);
            long set = space.enter(space.randomSet());
            int read = space.random.nextInt(array.length);
            space.expectValues(Shadows.readElement(array, read), set, cell -> wanted[read][cell]);
            space.expectValues(Shadows.readElement(Shadows.copy(array), read), set, cell -> wanted[read][cell]);
        }
    }

    public static void aGuardHandsOverUnlessTheRealFieldIsRight(Space space) {
        Box box = new Box();
        Object[] wanted = zeros();
        for (int round = 0; round < ROUNDS; round++) {
            int value = space.random.nextInt(2);
            Space.fill(wanted, space.enter(space.randomSet()), Prim.of(value));
            if (Plain.writes(box, KEY, SITE)) {
                Shadows.write(box, COUNT, Prim.of(value));
            } else {
                box.count = value;
            }
            long set = space.enter(space.randomSet());
            boolean differs = Choice.here(space.conditional(wanted)) instanceof Choice;
            Cases.expect(Plain.reads(box, KEY, SITE) == differs, "the guard does not say " + differs);
            space.expectValues(differs ? Shadows.read(box, COUNT) : Prim.of(box.count), set, cell -> wanted[cell]);
        }
    }

    public static void narrowsToTheWriterOfAPinnedArray(Space space) {
        int[] inner = new int[1];
        Reach.pin(new Object[] {inner}, "a test");
        Cases.expectSet(space.live(), -1L);
        long set = space.enter(Space.option(3));
        Shadows.writeElement(inner, 0, Prim.ONE);
        Cases.expectSet(space.live(), set);
        Cases.expect(inner[0] == 1 && !hasShadows(inner), "the write is not real");
    }

    public static void narrowsUntilTheRealHeapIsRightWhenSharingEnds(Space space) {
        Box[] boxes = {new Box(), new Box(), new Box()};
        Object[][] wanted = new Object[boxes.length][];
        for (int i = 0; i < boxes.length; i++) {
            wanted[i] = space.randomValues(5, Prim::of);
            Shadows.write(boxes[i], COUNT, space.conditional(wanted[i]));
        }
        long set = space.enter(Space.option(4));
        Solo.goSolo("a test");
        Cases.expect(!Run.isSharing() && Strand.context() == Context.ALL, "the run still shares");
        Cases.expect(space.live() != 0 && (space.live() & ~set) == 0, "the live set is not within the context");
        for (int i = 0; i < boxes.length; i++) {
            Object[] values = wanted[i];
            space.expectValues(Prim.of(boxes[i].count), space.live(), cell -> values[cell]);
        }
    }
}
