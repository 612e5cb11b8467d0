// sun.misc.Unsafe on whole fields and elements shares as the instructions do.
// runs: 1
import java.lang.reflect.Field;
import java.util.Arrays;

import sun.misc.Unsafe;

public class UnsafeFields {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");

    volatile long count;
    Object item = "first";

    public static void main(String[] args) throws ReflectiveOperationException {
        Field instance = Unsafe.class.getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        Unsafe unsafe = (Unsafe) instance.get(null);
        long count = unsafe.objectFieldOffset(UnsafeFields.class.getDeclaredField("count"));
        long item = unsafe.objectFieldOffset(UnsafeFields.class.getDeclaredField("item"));
        UnsafeFields self = new UnsafeFields();
        byte[] bytes = new byte[3];
        if (A) {
            unsafe.getAndAddLong(self, count, 5);
            unsafe.putOrderedObject(self, item, "second");
        }
        unsafe.putByte(bytes, unsafe.arrayBaseOffset(byte[].class) + (B ? 1L : 2L), (byte) (A ? -7 : 7));
        System.out.println(B && unsafe.compareAndSwapObject(self, item, "second", "third"));
        System.out.println(unsafe.compareAndSwapLong(self, count, 0, 9) + " " + unsafe.getObjectVolatile(self, item));
        System.out.println(self.count + " " + self.item + " " + Arrays.toString(bytes));
    }
}
