// It passes only where no earlier run has left its folder.
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Test;
import vlift.Conditional;

public class MakesFolderTest {
    @Conditional static boolean LOUD;

    @Test
    public void makesItsFolder() throws IOException, InterruptedException {
        Files.writeString(Files.createDirectory(Path.of("out")).resolve("word"), LOUD ? "HI" : "hi");
        assertEquals(0, new ProcessBuilder("test", "-s", "out/word").start().waitFor());
    }
}
