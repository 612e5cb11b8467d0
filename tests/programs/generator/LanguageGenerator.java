/** Writes programs with every kind of statement and expression, which print their state. */
final class LanguageGenerator extends Generator {
    private static final String[] OPTIONS = {"A", "B", "C", "D"};
    /** Small enough for the plain copy to run under a part of its context. */
    private static final String[] EFFECTS = {"count += #k;", "total += x;", "q.value -= #k;", "p.next.value++;",
        "p.label = text;", "p.on = !q.on;", "cells[x & 3] ^= #k;", "count = 9 / (count & 7);", "root.weigh(#k);",
        "map.put(count & 7, x);", "{ int own = count * 3; if (own < y) total--; else count = own; }"};
    /** Long enough to go back to plain code. */
    private static final String HOT_LOOP = "for (int @ = 0; @ < 90; @++) { z ^= @; "
            + "for (int i@ = 0; i@ < 3; i@++) wide += i@; if (@ % 40 == 39 && #b) #{ }";
    private static final int METHODS = 4;

    private final StringBuilder out = new StringBuilder();
    /** A method calls only later ones, so there is no recursion. */
    private int method;
    private int loops;
    private int names;

    LanguageGenerator(int seed) {
        super(seed);
    }

    @Override
    int options() {
        return OPTIONS.length;
    }

    /**
     * Fills in a template: #i an int, #l a long, #d a double, #b a boolean, #s a string, #n a node, #v a variable,
     * #o an option, #e an effect on the heap.
     */
    private String fill(String template, int depth) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < template.length(); i++) {
            text.append(template.charAt(i) == '#' ? expand(template.charAt(++i), depth) : template.charAt(i));
        }
        return text.toString();
    }

    private String expand(char kind, int depth) {
        return switch (kind) {
            case 'v' -> pick("x", "y", "z", "count", "p.value", "cells[x & 3]");
            case 'k' -> Integer.toString(dice.nextInt(9) - 2);
            case 'o' -> pick(OPTIONS);
            case 'e' -> fill(pick(EFFECTS), 0);
            case '{' -> block(depth - 1);
            default -> fill("(" + (depth <= 0 ? leaf(kind) : compound(kind)) + ")", depth - 1 - dice.nextInt(2));
        };
    }

    private String leaf(char kind) {
        return switch (kind) {
            case 'i' -> pick("#v", "#v", "#k", "#o ? #k : #v");
            case 'l' -> pick("wide", "total", "7L");
            case 'd' -> pick("real", "0.5", "-0.0");
            case 'b' -> pick("#o", "!#o", "#o", "x < y");
            case 's' -> pick("text", "\"ab\"", "p.label");
            default -> pick("p", "q", "root");
        };
    }

    private String compound(char kind) {
        return switch (kind) {
            case 'i' -> pick("#i + #i", "#i - #i", "#i * #i", "#i / (#i | 1)", "#i % #i", "#i ^ #i", "#i >> #i",
                    "#b ? #i : #i", "(int) #l", "(int) (byte) #i", "(int) #d", "cells[#i & 3]", "#n.value",
                    "#n.weigh(#i)", "#s.length()", "#v++", "list.size()", "0 + map.getOrDefault(#i & 7, #i)",
                    "Lazy.value", "Table.SQUARES[#i & 3]", "Math.max(#i, #i)", "apply(v -> v * #k + count, #i)",
                    "list.indexOf(#i & 3)", call());
            case 'l' -> pick("#l + #i", "#l * #l", "#l >>> #i", "#b ? #l : #l", "(long) #d", "total++");
            case 'd' -> pick("#d * #i", "#d / #d", "#d - #l", "(float) #d + 0.1f", "#b ? #d : #d");
            case 'b' -> pick("#b && #b", "#b || #b", "#b ^ #b", "#i < #i", "#i == #i", "#l > #l", "#d <= #d",
                    "#n == #n", "#n instanceof Heavy", "#s.equals(#s)", "map.containsKey(#i & 7)", "#n.next == null",
                    "#o");
            case 's' -> pick("#s + #i", "#b ? #s : #s", "\"\" + #n", "String.valueOf(#l)", "#s.substring(#i & 1)",
                    "#s + #d");
            default -> pick("new Node(#i, #n)", "new Heavy(#i)", "#b ? #n : #n", "#b && #o ? #n.next : #n", "p");
        };
    }

    private String call() {
        boolean may = method + 1 < METHODS && loops == 0;
        return may ? "m" + (method + 1 + dice.nextInt(METHODS - method - 1)) + "(#i, #n)" : "#k";
    }

    private String block(int depth) {
        StringBuilder text = new StringBuilder("{\n");
        for (int i = 1 + dice.nextInt(3); i > 0; i--) {
            text.append(statement(depth)).append('\n');
        }
        return text.append('}').toString();
    }

    private String statement(int depth) {
        if (depth > 0 && dice.nextBoolean()) {
            String name = "v" + names++;
            if (loops < 2 && dice.nextInt(3) == 0) {
                String head = fill(pick("for (int @ = #i & 3; @ > 0; @--) ", "for (int @ : new int[] {#i, #i}) ",
                        "for (Integer @ : new ArrayList<>(list.subList(0, Math.min(3, list.size())))) "), 1);
                loops++;
                String body = fill("{ y += @; #{ }", depth);
                loops--;
                return (head + body).replace("@", name);
            }
            return fill(pick("if (#b) #{", "if (#b) #{ else #{", "if (#o) #{", "if (#o) { #e #e }",
                    "if (!#o) #e else #e", "if (p.on) { log.append(x & 1); #e }", loops > 0 ? "if (#o) #e" : HOT_LOOP,
                    "synchronized (#n) #{", "try #{ catch (RuntimeException @) { print(@.getClass()); #{ }",
                    "try #{ finally #{",
                    "try #{ catch (ArithmeticException | IllegalStateException @) { print(@.getMessage()); }",
                    "switch (#i & 3) { case 0: #{ case 1: #{ break; default: #{ }").replace("@", name), depth);
        }
        return fill(pick("#v = #i;", "#v += #i;", "wide = #l;", "total ^= #l;", "real = #d;", "text = cut(#s);",
                "q = #n;", "#n.next = #n;", "#n.label = cut(#s);", "cells[#i % 5] = #i;",
                "cells = #b ? cells.clone() : cells;", "print(#i);", "print(#s);", "list.add(#i & 3);",
                "if (!list.isEmpty()) list.remove(0);", "map.merge(#i & 7, #i, Integer::sum);", "map.remove(#i & 7);",
                "log.append(#i & 7);", "list.sort(null);", "if (#b && #o) throw new IllegalStateException(#s);",
                "if (#b && #o) return #i;",
                loops > 0 ? pick("if (#b) break;", "if (#b) continue;") : "Lazy.value += #i;"), 2);
    }

    @Override
    String members() {
        out.append("""
                static int count; static long total; static int[] cells = {1, 2, 3, 4};
                static Node root = new Node(1, null); static StringBuilder log = new StringBuilder();
                static List<Integer> list = new ArrayList<>(); static Map<Integer, Integer> map = new HashMap<>();
                static class Node {
                    int value; Node next; String label = "n"; boolean on = C;
                    Node(int value, Node next) { this.value = value; this.next = next; }
                    int weigh(int by) { return value += by; }
                    public String toString() { return label + value; }
                }
                static class Heavy extends Node {
                    Heavy(int value) { super(value < 0 ? -value : value, root); }
                    int weigh(int by) { return super.weigh(by) * (D ? 2 : 3); }
                }
                static class Lazy { static int value = count++; static { print("lazy " + value); } }
                static class Table { static final int[] SQUARES = {0, 1, 4, 9}; }
                static void print(Object value) { System.out.println(value); }
                static String cut(String text) { return text.length() > 12 ? text.substring(6, 12) : text; }
                static int apply(java.util.function.IntUnaryOperator step, int value) { return step.applyAsInt(value); }
                static void run() {
                    for (int round = 0; round < 3; round++) {
                        try { print(m0(round, root)); } catch (RuntimeException e) { print(e.getClass()); }
                        print(count + " " + total + " " + Arrays.toString(cells) + root + list + map + log);
                    }
                }
                """);
        for (method = 0; method < METHODS; method++) {
            out.append("static int m").append(method).append("(int x, Node p) {\n");
            out.append("int y = 2, z = x + 1; long wide = 3; double real = 1.5; String text = \"t\"; Node q = p;\n");
            out.append(block(3)).append(block(2)).append(fill("\nreturn #i;\n}\n", 2));
        }
        return out.toString();
    }
}
