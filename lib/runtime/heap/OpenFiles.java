package vlift.runtime.heap;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.RandomAccessFile;

/** The JDK's objects for an open file. What the runtime knows of one is in the record of its descriptor. */
public final class OpenFiles {
    private OpenFiles() {
    }

    static boolean isClassOfOne(Class<?> type) {
        return type == FileInputStream.class || type == FileOutputStream.class || type == RandomAccessFile.class
                || type.getClassLoader() == null && type.getName().equals("sun.nio.ch.FileChannelImpl");
    }

    public static FileDescriptor descriptorOf(Object file) {
        return (FileDescriptor) (file instanceof FileDescriptor ? file : Memory.field(file, file.getClass(), "fd"));
    }

    public static boolean isPinned(Object file) {
        Records.Entry entry = Records.find(descriptorOf(file));
        return entry != null && entry.pinned;
    }

    public static boolean isConditional(Object file) {
        Records.Entry entry = Records.find(descriptorOf(file));
        return entry != null && entry.overlay != null;
    }
}
