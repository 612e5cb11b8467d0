package vlift.runtime.models.files;

import java.util.Arrays;
import vlift.runtime.jni.Native;

/** What is at a path in some configurations: nothing, a folder, or a file with its bytes. It never changes. */
final class Version {
    static final Version ABSENT = new Version(0, new byte[0], 0, 0);
    /** A larger file is never conditional. */
    static final int LARGEST = 8 << 20;

    // Positions in Native.fileStatus, and bits of a mode.
    private static final int MODE = 0;
    private static final int SIZE = 1;
    private static final int TIME = 2;
    private static final int IS_PLAIN = 3;
    private static final int HAS_OTHER_NAMES = 4;
    private static final int TYPE = 0xF000;
    private static final int FOLDER = 0x4000;
    private static final int LINK = 0xA000;
    private static final long NANOS_PER_MILLI = 1_000_000;
    private static final long BEGAN = now();

    final int mode;
    /** It may be longer than the file, and its start may be other versions' too. */
    final byte[] bytes;
    final int length;
    /** In nanoseconds since 1970. */
    final long time;

    private int hash;
    /** Whether a longer version has taken the rest of the array. */
    private boolean isExtended;

    private Version(int mode, byte[] bytes, int length, long time) {
        this.mode = mode;
        this.bytes = bytes;
        this.length = length;
        this.time = time;
    }

    /** What is really there; null if that cannot be conditional. */
    static Version read(String path, boolean mayHaveOtherNames) {
        long[] status = Native.fileStatus(path);
        if (status == null) {
            return ABSENT;
        }
        if (status[IS_PLAIN] == 0 || status[SIZE] > LARGEST || status[TIME] < 0
                || status[HAS_OTHER_NAMES] != 0 && !mayHaveOtherNames) {
            return null;
        }
        boolean isFolder = (status[MODE] & TYPE) == FOLDER;
        byte[] bytes = new byte[isFolder ? 0 : (int) status[SIZE]];
        return isFolder || Native.readFile(path, bytes) == bytes.length
                ? new Version((int) status[MODE], bytes, bytes.length, status[TIME]).hashed(0, 0) : null;
    }

    static boolean isLink(long[] status) {
        return status != null && (status[MODE] & TYPE) == LINK;
    }

    private static long now() {
        return System.currentTimeMillis() * NANOS_PER_MILLI;
    }

    boolean isFolder() {
        return (mode & TYPE) == FOLDER;
    }

    /** Whether a status has this mode and length. */
    boolean fits(long[] status) {
        return status == null ? mode == 0 : status[MODE] == mode && (isFolder() || status[SIZE] == length);
    }

    /** Appending takes time only for the new bytes, unless another version has appended here first. */
    Version written(int position, byte[] data) {
        int end = Math.max(length, position + data.length);
        boolean appends = position == length;
        byte[] array = bytes;
        if (appends && !isExtended && end <= bytes.length) {
            isExtended = true;
        } else {
            array = new byte[appends ? end + end / 2 : end];
            System.arraycopy(bytes, 0, array, 0, length);
        }
        System.arraycopy(data, 0, array, position, data.length);
        Version next = new Version(mode, array, end, now());
        return appends ? next.hashed(hash, length) : next.hashed(0, 0);
    }

    Version withLength(int wanted) {
        byte[] array = new byte[wanted];
        System.arraycopy(bytes, 0, array, 0, Math.min(length, wanted));
        return new Version(mode, array, wanted, now()).hashed(0, 0);
    }

    private Version hashed(int start, int from) {
        hash = start;
        for (int i = from; i < length; i++) {
            hash = 31 * hash + bytes[i];
        }
        return this;
    }

    /** A time that the clock gave during this run tells no versions apart. */
    private long fixedTime() {
        return time < BEGAN || time > now() + NANOS_PER_MILLI ? time : 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Version that && mode == that.mode && hash == that.hash
                && fixedTime() == that.fixedTime() && Arrays.equals(bytes, 0, length, that.bytes, 0, that.length);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
