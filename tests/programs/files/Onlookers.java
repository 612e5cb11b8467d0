// A file and its open stream are conditional when code without a model comes to look. The argument says which code.
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import vlift.Conditional;

public class Onlookers implements Runnable {
    @Conditional static boolean MORE = Boolean.getBoolean("MORE");

    @Override
    public void run() {
        try {
            System.out.println(Files.readString(Path.of("log")) + Files.exists(Path.of("extra")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void look(String how) throws IOException, InterruptedException {
        switch (how) {
            case "child" -> new ProcessBuilder("sh", "-c", "cat log >copy; ls >names").start().waitFor();
            case "hook" -> Runtime.getRuntime().addShutdownHook(new Thread(new Onlookers()));
            case "thread" -> {
                Thread thread = new Thread(new Onlookers());
                thread.start();
                thread.join();
            }
            case "zip" -> new ZipFile("extra").close();
            default -> {
                try (InputStream in = new File("log").toURI().toURL().openStream()) {
                    System.out.println(in.readAllBytes().length);
                }
            }
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        FileOutputStream log = new FileOutputStream("log");
        log.write('a');
        if (MORE) {
            log.write('b');
            new File("extra").createNewFile();
            new File("extra").deleteOnExit();
        }
        try {
            look(args[0]);
        } catch (IOException e) {
            System.out.println(e);
        }
        log.write('c');
    }
}
