// Options in a settings object, which a typesetter asks for each word; they only gather figures beside its work.
import java.util.Map;
import java.util.TreeMap;

public class PageLayout {
    @Conditional
    static boolean COUNT_WORDS = Boolean.getBoolean("COUNT_WORDS");
    @Conditional
    static boolean WIDEST = Boolean.getBoolean("WIDEST");
    @Conditional
    static boolean RIVERS = Boolean.getBoolean("RIVERS");
    @Conditional
    static boolean HYPHENS = Boolean.getBoolean("HYPHENS");
    @Conditional
    static boolean INDEX = Boolean.getBoolean("INDEX");
    @Conditional
    static boolean CHECKSUM = Boolean.getBoolean("CHECKSUM");

    record Settings(
            boolean countsWords, boolean widest, boolean rivers, boolean hyphens, boolean index, boolean checksum) {
    }

    static class Figures {
        long words;
        int widest;
        long looseLines;
        long breakable;
        long checksum;
        final Map<Character, Integer> initials = new TreeMap<>();
    }

    static class Typesetter {
        private final Settings settings;
        private final Figures figures = new Figures();
        private final StringBuilder line = new StringBuilder();
        private long lines;
        private long hash;

        Typesetter(Settings settings) {
            this.settings = settings;
        }

        void add(String word) {
            if (line.length() + word.length() > 60)
                endLine();
            line.append(word).append(' ');
            if (settings.countsWords())
                figures.words++;
            if (settings.widest() && word.length() > figures.widest)
                figures.widest = word.length();
            if (settings.hyphens() && word.length() > 9)
                figures.breakable++;
        }

        void endLine() {
            String text = line.toString();
            if (settings.rivers() && text.length() < 54)
                figures.looseLines++;
            if (settings.index())
                figures.initials.merge(text.charAt(0), 1, Integer::sum);
            if (settings.checksum())
                figures.checksum = figures.checksum * 31 + text.length();
            hash = hash * 17 + text.hashCode();
            lines++;
            line.setLength(0);
        }
    }

    public static void main(String[] args) {
        Typesetter setter = new Typesetter(new Settings(COUNT_WORDS, WIDEST, RIVERS, HYPHENS, INDEX, CHECKSUM));
        long seed = 7;
        char[] letters = new char[12];
        for (int i = 0; i < 4_000_000; i++) {
            seed = seed * 6364136223846793005L + 1442695040888963407L;
            int length = 1 + (int) (seed >>> 40) % letters.length;
            for (int k = 0; k < length; k++)
                letters[k] = (char) ('a' + (seed >>> k * 4 & 15));
            setter.add(new String(letters, 0, length));
        }
        Figures figures = setter.figures;
        System.out.println(setter.lines + " lines, " + setter.hash);
        System.out.println(figures.words + " " + figures.widest + " " + figures.looseLines + " " + figures.breakable);
        System.out.println(figures.checksum + " " + figures.initials);
    }
}
