package vlift.runtime.replay;

import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;

/** The static state at one moment: all that the program's static fields and the JVM's settings lead to. */
final class Image {
    /** A class and its static fields. */
    record Root(Class<?> type, Shape shape) { }

    private final List<Root> roots;
    private final Cell[] cells;
    /** Equal for two states that differ only in which objects play their parts. */
    private final long fingerprint;

    Image(List<Root> roots) {
        this.roots = roots;
        List<Cell> found = new ArrayList<>();
        fingerprint = new Walk(found).from(roots);
        cells = found.toArray(new Cell[0]);
    }

    /** Whether the very same objects have the same values. */
    boolean isCurrent() {
        for (Cell cell : cells) {
            if (!cell.isCurrent()) {
                return false;
            }
        }
        return true;
    }

    boolean isLikeCurrent() {
        return isCurrent() || new Walk(null).from(roots) == fingerprint;
    }

    void restore() {
        for (Cell cell : cells) {
            if (!cell.isCurrent()) {
                cell.restore();
            }
        }
    }

    /** Numbers the objects in the order in which it meets them. */
    private static final class Walk {
        /** Null if only the fingerprint is wanted. */
        private final List<Cell> cells;
        private final Map<Object, Integer> numbers = new IdentityHashMap<>();
        private final List<Object> met = new ArrayList<>();
        private long hash;

        Walk(List<Cell> cells) {
            this.cells = cells;
        }

        long from(List<Root> roots) {
            for (Cell.OfSetting<?> setting : Cell.OfSetting.all()) {
                keep(setting);
                meet(setting.value() instanceof TimeZone zone ? zone.getID() + zone.getRawOffset() : setting.value());
            }
            for (Root root : roots) {
                follow(root.type, root.shape);
            }
            for (int i = 0; i < met.size(); i++) {
                visit(met.get(i));
            }
            return hash;
        }

        private void keep(Cell cell) {
            if (cells != null) {
                cells.add(cell);
            }
        }

        private void mix(long bits) {
            hash = Long.rotateLeft((hash ^ bits) * 0x9E3779B97F4A7C15L, 29) + 1;
        }

        private void meet(Object object) {
            if (object == null) {
                mix(-1);
            } else if (object instanceof String text) {
                mix((long) text.length() << Integer.SIZE ^ text.hashCode());
            } else if (Shape.of(object).isValue) {
                mix(object.getClass().hashCode());
                meet(object.toString());
            } else {
                Integer number = numbers.putIfAbsent(object, met.size());
                mix(number == null ? -2 : number);
                if (number == null) {
                    met.add(object);
                }
            }
        }

        private void visit(Object object) {
            mix(object.getClass().hashCode());
            if (object.getClass().isArray()) {
                visitArray(object);
                return;
            }
            if (object instanceof StringBuilder || object instanceof StringBuffer) {
                Cell.OfText cell = new Cell.OfText((CharSequence) object, object.toString());
                keep(cell);
                meet(cell.value());
                return;
            }
            Shape shape = Shape.of(object);
            follow(object, shape);
            if (object instanceof ThreadLocal<?> local) {
                Cell.OfThreadLocal cell = Cell.OfThreadLocal.of(local);
                keep(cell);
                meet(cell.value());
            } else if (object instanceof Reference<?> reference) {
                Object referent = reference.get();
                keep(Cell.OfArray.of(new Object[] {referent})); // so that it is still there when the image is restored
                meet(referent);
            } else if (shape.isOpaque || object instanceof Enum) {
                mix(System.identityHashCode(object));
            }
        }

        private void visitArray(Object array) {
            int length = Array.getLength(array);
            mix(length);
            if (cells != null && length > 0) {
                cells.add(Cell.OfArray.of(array));
            }
            if (array instanceof Object[] elements) {
                for (Object element : elements) {
                    meet(element);
                }
                return;
            }
            long start = Shape.of(array).firstElement;
            long end = start + (long) length * Cell.UNSAFE.arrayIndexScale(array.getClass());
            for (; start + Long.BYTES <= end; start += Long.BYTES) {
                mix(Cell.UNSAFE.getLongUnaligned(array, start));
            }
            for (; start < end; start++) {
                mix(Cell.UNSAFE.getByte(array, start));
            }
        }

        private void follow(Object holder, Shape shape) {
            for (Shape.Slot slot : shape.slots) {
                boolean isKept = cells != null && !slot.isFinal();
                if (slot.size() == 0) {
                    Object value = Cell.UNSAFE.getReference(holder, slot.offset());
                    if (isKept) {
                        cells.add(new Cell.OfReference(holder, slot.offset(), value));
                    }
                    meet(value);
                } else {
                    long value = Shape.read(holder, slot);
                    if (isKept) {
                        cells.add(new Cell.OfBits(holder, slot, value));
                    }
                    mix(slot.isCounter() ? 0 : value);
                }
            }
        }
    }
}
