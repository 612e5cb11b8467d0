// A locked file whose bytes differ. With an argument, a child process or a second channel tries the lock.
import java.io.IOException;
import java.lang.ref.PhantomReference;
import java.lang.ref.ReferenceQueue;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import vlift.Conditional;

public class LockedStore {
    @Conditional
    static boolean STAMP = Boolean.getBoolean("STAMP");
    @Conditional
    static boolean PAD = Boolean.getBoolean("PAD");
    @Conditional
    static boolean EARLY = Boolean.getBoolean("EARLY");

    static final Path STORE = Path.of("store");

    static FileChannel open() throws IOException {
        return FileChannel.open(STORE, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    static void tryAgain() throws IOException {
        try (FileChannel second = open()) {
            System.out.println("got the lock: " + (second.tryLock() != null));
        } catch (OverlappingFileLockException e) {
            System.out.println("locked here");
        }
    }

    static void tryInChild() throws Exception {
        String java = System.getProperty("java.home") + "/bin/java";
        Process child =
                new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "LockedStore", "try").start();
        System.out.print(new String(child.getInputStream().readAllBytes()));
        child.waitFor();
    }

    static void session(String rival) throws Exception {
        FileChannel channel = open();
        FileLock lock = channel.tryLock();
        channel.position(channel.size());
        if (STAMP)
            channel.write(ByteBuffer.wrap("stamp".getBytes()));
        channel.write(ByteBuffer.allocate(PAD ? 9 : 2));
        System.out.println(lock.isValid() + " " + lock.isShared() + " " + channel.size() + " " + Files.exists(STORE));
        if (!rival.isEmpty() && EARLY)
            channel.close();
        if (rival.equals("child"))
            tryInChild();
        if (rival.equals("channel"))
            tryAgain();
        System.out.println(lock.isValid());
        if (lock.isValid())
            lock.release();
        channel.close();
    }

    public static void main(String[] args) throws Exception {
        String rival = args.length == 0 ? "" : args[0];
        if (rival.equals("try")) {
            tryAgain();
            return;
        }
        session("");
        // Neither looks at files.
        new PhantomReference<>(new SecureRandom().nextLong(), new ReferenceQueue<>()).get();
        session(rival);
    }
}
