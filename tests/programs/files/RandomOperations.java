// Random operations on a few paths and open files, each under a random condition. Arguments: seed, rounds, and
// "unmodelled" to mix in calls that need the real files.
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import vlift.Conditional;

public class RandomOperations {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    @Conditional static boolean C = Boolean.getBoolean("C");

    static final String[] FILES = {"x", "y", "d/x", "d/e/y", "x", "y"};
    static final String[] FOLDERS = {"d", "d/e", "."};
    static final int STEPS = 40;
    static final int BY_NAME = 30;
    static final int ON_OPEN = 22;
    static final int UNMODELLED = 6;

    static boolean holds(int condition) {
        return switch (condition) {
            case 0 -> A;
            case 1 -> !B;
            case 2 -> C;
            case 3 -> A && B;
            case 4 -> A != C;
            case 5 -> !A || C;
            default -> true;
        };
    }

    static String sorted(Object[] names) {
        String[] texts = new String[names == null ? 0 : names.length];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = names[i].toString();
        }
        Arrays.sort(texts);
        return String.join(" ", texts);
    }

    static Object byName(int kind, Path path, Path other, Path folder, String text) throws IOException {
        File file = path.toFile();
        switch (kind) {
            case 0, 1: return Files.writeString(path, text);
            case 2: return Files.write(path, text.getBytes(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            case 3: return Files.readString(path);
            case 4: return Files.readAllLines(path) + " " + Files.size(path);
            case 5: return file.exists() + " " + file.length() + " " + Files.isDirectory(folder);
            case 6: return file.delete();
            case 7: return Files.deleteIfExists(folder);
            case 8: return folder.toFile().mkdir();
            case 9, 10: return Files.createDirectories(folder).getFileName();
            case 11: return file.createNewFile();
            case 12: return file.renameTo(other.toFile());
            case 13: return Files.move(path, other);
            case 14: return Files.copy(path, other, StandardCopyOption.REPLACE_EXISTING);
            case 15: return sorted(folder.toFile().list());
            case 16:
                try (Stream<Path> all = Files.list(folder)) {
                    return sorted(all.toArray());
                }
            case 17:
                try (Stream<Path> all = Files.walk(folder)) {
                    return sorted(all.toArray());
                }
            case 18:
                try (Writer out = new FileWriter(file, true)) {
                    return out.append(text) == out;
                }
            case 19:
                try (PrintWriter out = new PrintWriter(file)) {
                    return out.printf("%s%n", text).checkError();
                }
            case 20:
                try (Writer out = Files.newBufferedWriter(path)) {
                    return out.append(text) == out;
                }
            case 21:
                try (BufferedReader in = new BufferedReader(new FileReader(file))) {
                    return in.readLine();
                }
            case 22:
                try (BufferedReader in = Files.newBufferedReader(path)) {
                    return in.readLine();
                }
            case 23:
                try (InputStream in = new FileInputStream(file)) {
                    return new String(in.readAllBytes());
                }
            case 24:
                Path copy = other.resolveSibling("z");
                try (InputStream in = Files.newInputStream(path); OutputStream out = Files.newOutputStream(copy)) {
                    out.write(in.readAllBytes());
                    return in.read();
                }
            case 25:
                Path temporary = Files.createTempFile(folder, "t", null);
                Files.writeString(temporary, text);
                return Files.move(temporary, Path.of(folder + "/x"), StandardCopyOption.ATOMIC_MOVE);
            case 26:
                Path scratch = Files.createTempDirectory("t");
                return Files.deleteIfExists(scratch) + " " + Files.exists(scratch);
            case 27:
                file.deleteOnExit();
                return null;
            case 28: return file.setExecutable(true) + " " + other.toFile().canExecute();
            default: return Files.createFile(path);
        }
    }

    /** Several ways into the same file. */
    static final class Open {
        final RandomAccessFile random;
        final FileOutputStream appender;
        final FileInputStream reader;
        final FileChannel channel;

        Open(Path path) throws IOException {
            random = new RandomAccessFile(path.toFile(), "rw");
            appender = new FileOutputStream(path.toFile(), true);
            reader = new FileInputStream(path.toFile());
            channel = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
        }

        Object use(int kind, int number, String text) throws IOException {
            byte[] bytes = new byte[number];
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            switch (kind) {
                case 0 -> random.writeBytes(text);
                case 1 -> random.writeInt(number);
                case 2 -> random.seek(number);
                case 3 -> random.setLength(number);
                case 4 -> appender.write(text.getBytes());
                case 5 -> appender.write(number);
                case 6 -> appender.getFD().sync();
                case 7 -> channel.position(number).force(true);
                case 8 -> channel.truncate(number + 4);
                case 9 -> random.write(text.getBytes(), 1, 2);
                default -> {
                    return look(kind, number, text, buffer) + Arrays.toString(bytes);
                }
            }
            return random.length() + " " + random.getFilePointer() + " " + channel.position();
        }

        Object look(int kind, int number, String text, ByteBuffer buffer) throws IOException {
            return switch (kind) {
                case 10 -> random.read();
                case 11 -> random.read(buffer.array());
                case 12 -> random.readLine();
                case 13 -> random.readShort();
                case 14 -> reader.read(buffer.array(), 0, number);
                case 15 -> reader.read() + " " + reader.getChannel().position();
                case 16 -> reader.skip(number / 4);
                case 17 -> channel.read(buffer) + " " + buffer.position();
                case 18 -> channel.read(buffer, number / 2);
                case 19 -> channel.write(ByteBuffer.wrap(text.getBytes()));
                case 20 -> channel.write(ByteBuffer.wrap(text.getBytes()), number);
                default -> appender.getChannel().position() + " " + channel.size() + " " + channel.isOpen();
            };
        }

        void close() throws IOException {
            for (Closeable each : new Closeable[] {random, appender, reader, channel}) {
                each.close();
            }
        }
    }

    static Object unmodelled(int kind, Path path, Path folder, Open open) throws IOException {
        switch (kind) {
            case 0: return Files.mismatch(path, folder.resolve("x"));
            case 1: return folder.toFile().renameTo(path.toFile());
            case 2: return Files.deleteIfExists(path.resolveSibling("open"));
            case 3: return open.channel.read(ByteBuffer.allocateDirect(3));
            case 4: return open.reader.available();
            default:
                open.random.close();
                return open.random.getFD().valid();
        }
    }

    static void round(Path home, Random random, boolean isModelled) throws IOException {
        Files.createDirectory(home);
        Files.writeString(home.resolve("x"), "first\nsecond\n");
        // A file that is conditional first has all its handles known.
        Files.writeString(home.resolve("open"), B ? "one\ntwo\n" : "three\n");
        Open open = new Open(home.resolve("open"));
        for (int step = 0; step < STEPS; step++) {
            int kind = random.nextInt(BY_NAME + ON_OPEN + (isModelled ? 0 : UNMODELLED));
            int number = random.nextInt(12);
            Path path = home.resolve(FILES[random.nextInt(FILES.length)]);
            Path other = home.resolve(FILES[random.nextInt(FILES.length)]);
            Path folder = home.resolve(FOLDERS[random.nextInt(FOLDERS.length)]).normalize();
            String text = holds(random.nextInt(12)) ? "step " + step + "\n" : "other";
            if (holds(random.nextInt(8))) {
                try {
                    System.out.println(kind + ": " + (kind < BY_NAME ? byName(kind, path, other, folder, text)
                            : kind < BY_NAME + ON_OPEN ? open.use(kind - BY_NAME, number, text)
                            : unmodelled(kind - BY_NAME - ON_OPEN, path, folder, open)));
                } catch (IOException e) {
                    System.out.println(kind + ": " + (kind == 25 ? e.getClass() : e));
                }
            }
        }
        open.close();
    }

    public static void main(String[] args) throws IOException {
        Random random = new Random(Long.parseLong(args[0]));
        int rounds = Integer.parseInt(args[1]);
        for (int round = 0; round < rounds; round++) {
            round(Path.of("round" + round), random, args.length < 3);
            if (round == rounds / 2 && A && !B && C) {
                System.exit(0);
            }
        }
    }
}
