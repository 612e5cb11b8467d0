package vlift.runtime.heap;

import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.state.Run;

/**
 * Two short cuts through the word that HotSpot keeps at the start of each object. An object without an identity
 * hash is in no identity table. And the word's top bits, which the JVM does not use, can hold a stamp; collectors
 * keep the whole word of an object that has a hash.
 *
 * <p>Both are tried on a sample first, and are off where it does not behave so. Neither is needed for a right
 * answer: an object that may have a hash is looked up, and one that shows no stamp counts as existing everywhere.
 */
public final class Headers {
    /** From {@link #stamp}: the object has no identity hash, and so no stamp. */
    public static final int UNHASHED = -1;
    static final int STAMPS = 1 << 16;

    private static final int STAMP_SHIFT = 48;
    /** Later releases may find a use for the top bits. */
    private static final int LAST_KNOWN_RELEASE = 25;
    private static final long LOCK_BITS = 7;
    private static final long UNLOCKED = 1;
    private static final long THIN_LOCK_BITS = 3;
    private static final long LARGEST_HASH = Integer.MAX_VALUE;

    /** Their product is 1. */
    private static final int MIXER = 0x9E3779B9;
    private static final int UNMIXER = 0x144CBC89;
    private static final int FOLD = 16;

    /** Negative if the hash was not found. */
    private static final int HASH_SHIFT = findHash();
    private static final long HASH_BITS = HASH_SHIFT < 0 ? -1 : LARGEST_HASH << HASH_SHIFT;
    static final boolean CAN_STAMP = HASH_SHIFT >= 0 && word(new Object()) == UNLOCKED
            && Runtime.version().feature() <= LAST_KNOWN_RELEASE;
    /** Whether a lock replaces the word with the address of a copy, as it did before Java 23. */
    private static final boolean LOCKS_DISPLACE = CAN_STAMP && locksDisplace();

    private static int hashes;

    private Headers() {
    }

    @ForceInline
    private static long word(Object object) {
        return Memory.UNSAFE.getLong(object, 0L);
    }

    private static int findHash() {
        Object sample = new Object();
        long before = word(sample);
        long hash = System.identityHashCode(sample);
        for (int shift = 0; (before & LOCK_BITS) == UNLOCKED && shift + Integer.SIZE <= STAMP_SHIFT; shift++) {
            if ((before & LARGEST_HASH << shift) == 0 && (word(sample) ^ before) == hash << shift) {
                return shift;
            }
        }
        return -1;
    }

    private static boolean locksDisplace() {
        Object sample = new Object();
        int hash = System.identityHashCode(sample);
        synchronized (sample) {
            return (word(sample) & HASH_BITS) >>> HASH_SHIFT != hash;
        }
    }

    /** {@link #UNHASHED}, or the object's stamp, or 0 if it shows none. */
    @ForceInline
    public static int stamp(Object object) {
        long word = word(object);
        if ((word & LOCK_BITS) != UNLOCKED) {
            return stampUnderLock(object, word);
        }
        return (word & HASH_BITS) == 0 ? UNHASHED : CAN_STAMP ? (int) (word >>> STAMP_SHIFT) : 0;
    }

    public static boolean isUnlocked(Object object) {
        return HASH_SHIFT >= 0 && (word(object) & LOCK_BITS) == UNLOCKED;
    }

    /** While one thread runs at a time, none that could hold the lock ends and takes the copy with it. */
    @DontInline
    private static int stampUnderLock(Object object, long word) {
        if (!CAN_STAMP || !Run.isSharing() || Run.isPaused() || (word & THIN_LOCK_BITS) != 0 || word == 0) {
            return 0;
        }
        long original = LOCKS_DISPLACE ? Memory.UNSAFE.getLong(word) : word;
        return Memory.UNSAFE.getLongVolatile(object, 0L) == word ? (int) (original >>> STAMP_SHIFT) : 0;
    }

    /** Stamps an object that no other thread knows yet, unless it is locked or has a hash. */
    @ForceInline
    static boolean putStamp(Object object, int stamp) {
        long word = word(object);
        if ((word & (HASH_BITS | LOCK_BITS)) != UNLOCKED) {
            return false;
        }
        Memory.UNSAFE.putLong(object, 0L, word | nextHash() | (long) stamp << STAMP_SHIFT);
        return true;
    }

    /** The object's identity hash; the next in order, if it has none yet. */
    static int hash(Object object) {
        long word = word(object);
        if (CAN_STAMP && (word & (HASH_BITS | LOCK_BITS)) == UNLOCKED) {
            Memory.UNSAFE.compareAndSetLong(object, 0L, word, word | nextHash());
        }
        return System.identityHashCode(object);
    }

    /** In its place in the word. To the program it looks as random as the JVM's own. */
    @ForceInline
    private static long nextHash() {
        int mixed = ++hashes * MIXER & Integer.MAX_VALUE;
        return (long) Math.max(mixed ^ mixed >>> FOLD, 1) << HASH_SHIFT;
    }

    /** Undoes the mixing. Objects that got their hashes together are used together, so a table keeps them close. */
    @ForceInline
    static int order(int hash) {
        return (hash ^ hash >>> FOLD) * UNMIXER & Integer.MAX_VALUE;
    }
}
