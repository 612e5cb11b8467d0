package vlift.runtime.models.handles;

import java.nio.ByteOrder;
import vlift.runtime.barrier.Foreign;
import vlift.runtime.dispatch.Dispatch;
import vlift.runtime.heap.Shadows;
import vlift.runtime.heap.Type;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/** The accesses by address to which a buffer's lifted code comes: numbers in an array of bytes, and copies. */
final class ArrayMemoryModel implements Model {
    /** Where a number of this type lies in an array of bytes. */
    private record Span(byte[] bytes, int first, char type, boolean isBigEndian) {
        int size() {
            return type == 'J' || type == 'D' ? Long.BYTES : type == 'I' || type == 'F' ? Integer.BYTES : Short.BYTES;
        }

        Span next() {
            return new Span(bytes, first + size(), type, isBigEndian);
        }

        /** The least significant byte has rank 0. */
        int indexOf(int rank) {
            return first + (isBigEndian ? size() - 1 - rank : rank);
        }

        Object read() {
            Object[] digits = new Object[size()];
            for (int rank = 0; rank < digits.length; rank++) {
                digits[rank] = Shadows.readElement(bytes, indexOf(rank));
            }
            return new Step() {
                @Override
                public Object apply(Object[] decided) {
                    long sum = 0;
                    for (int rank = 0; rank < decided.length; rank++) {
                        sum |= (Prim.asLong(decided[rank]) & 0xFF) << rank * Byte.SIZE;
                    }
                    return Prim.of(decided.length == Long.BYTES ? sum : type == 'S' ? (short) sum : (int) sum);
                }
            }.each(digits);
        }

        Object write(Object number) {
            return new Step() {
                @Override
                public Object apply(Object[] decided) {
                    for (int rank = 0; rank < size() && !Strand.isOver(); rank++) {
                        Shadows.writeElement(
                                bytes, indexOf(rank), Prim.of((byte) (Prim.asLong(decided[0]) >> rank * Byte.SIZE)));
                    }
                    return null;
                }
            }.each(number);
        }
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                return target.name.startsWith("copy") ? copy(target, operands) : access(target, operands);
            }
        }.each(arguments);
    }

    private static int indexIn(Object array, Object offset) {
        return Type.of(array.getClass()).elementAt(Prim.asLong(offset));
    }

    /** The operands are the receiver, a scope, the array, an offset, perhaps a number, and the order of bytes. */
    private static Object access(Target target, Object[] given) {
        Object[] operands = given.clone();
        DirectMemory.redirect(operands, 2);
        if (operands[1] != null || !(operands[2] instanceof byte[] bytes)) {
            return Foreign.call(target, given);
        }
        boolean writes = target.result == 'V';
        if (target.name.endsWith("Byte")) {
            if (writes) {
                Shadows.writeElement(bytes, indexIn(bytes, operands[3]), operands[4]);
            }
            return writes ? null : Shadows.readElement(bytes, indexIn(bytes, operands[3]));
        }
        Span span = new Span(bytes, indexIn(bytes, operands[3]), writes ? target.types[4] : target.result,
                operands[operands.length - 1] == Prim.ONE);
        return writes ? span.write(operands[4]) : span.read();
    }

    /** The operands are the receiver, two scopes, an array and an offset twice, and a number of bytes. */
    private static Object copy(Target target, Object[] given) {
        Object[] operands = given.clone();
        DirectMemory.redirect(operands, 3);
        DirectMemory.redirect(operands, 5);
        Object from = operands[3];
        Object to = operands[5];
        boolean swaps = target.name.equals("copySwapMemory");
        if (operands[1] != null || operands[2] != null || from == null || to == null
                || (from.getClass() == to.getClass() ? swaps : !(from instanceof byte[] || to instanceof byte[]))) {
            return Foreign.call(target, given);
        }
        boolean reads = from instanceof byte[];
        Object numbers = reads ? to : from;
        Object offset = operands[reads ? 6 : 4];
        int start = indexIn(numbers, offset);
        int end = indexIn(numbers, Prim.of(Prim.asLong(offset) + Prim.asLong(operands[7])));
        if (from.getClass() == to.getClass()) {
            return Dispatch.copyElements(from, indexIn(from, operands[4]), to, indexIn(to, operands[6]), end - start);
        }
        byte[] bytes = (byte[]) (reads ? from : to);
        Span span = new Span(bytes, indexIn(bytes, operands[reads ? 4 : 6]), Type.of(numbers.getClass()).elementType,
                swaps != (ByteOrder.nativeOrder() == ByteOrder.BIG_ENDIAN));
        for (int i = start; i < end && !Strand.isOver(); i++, span = span.next()) {
            if (reads) {
                Shadows.writeElement(numbers, i, span.read());
            } else {
                span.write(Shadows.readElement(numbers, i));
            }
        }
        return null;
    }
}
