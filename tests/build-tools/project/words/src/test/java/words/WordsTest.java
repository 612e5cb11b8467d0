package words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void strips() {
        assertEquals("a", " a ".strip());
    }

    @Test
    @Tag("wordy")
    void repeats() {
        assertEquals("aa", "a".repeat(2));
    }
}
