import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

import vlift.audit.Claims;
import vlift.audit.Explorer;
import vlift.audit.Explorer.Call;
import vlift.audit.Recipe;
import vlift.audit.Specimens;

/**
 * Writes random programs that call the classes of the barrier table under conditions, and then look at the same
 * objects again. It makes each call itself as it goes, to learn what kind of object comes back.
 */
final class CallGenerator {
    static final int FLAGS = 14;

    /** Their answers differ from run to run or are no promise of ours, or they would wait for ever. */
    private static final Pattern UNREPEATABLE = Pattern.compile(
            ".*(\\.(now|dateNow|random\\w*|identityHashCode|\\w+Memory|trySplit"
            + "|currentTimeMillis|nanoTime|currentThread|getStackTrace|printStackTrace|system\\w*|tick\\w+)\\(.*"
            + "|\\.shuffle\\(Ljava/util/List;\\)V|(Date|Calendar|Random)\\.<init>\\((Ljava/util/\\w+;)*\\)V"
            + "|Calendar\\.getInstance.*|(ThreadLocalRandom|RandomGenerator|IdentityHashMap)[.$].*|WriteLock\\.lock.*"
            + "|(Packages|Methods|Constructors|ProtectionDomain|aliases|getAvailable\\w+|availableCharsets"
            + "|getISO\\w+)\\(.*|/(Set|Map)\\.(of|copyOf).*|\\.toUnmodifiable(Set|Map).*)");
    /** It stops the run that it is in, and a batch would have to start again. */
    private static final Pattern STOPPING = Pattern.compile(".*StringBu\\w+\\.capacity.*");

    /** A prime, so that seeds in a row go through all classes, and a few already lie far apart. */
    private static final int STRIDE = 997;
    private static final String SHOW = """
            static void show(Object value) {
                boolean isArray = value != null && value.getClass().isArray();
                System.out.println(isArray ? java.util.Arrays.deepToString(new Object[] {value}) : "is " + value);
            }
            """;

    private final Explorer explorer;
    /** What programs start from, by class: its constructors and static methods, and the objects that it has. */
    private final List<List<Object>> subjects;
    private final List<Recipe> collections = new ArrayList<>();
    private final Set<String> classesCalled = new TreeSet<>();
    private final List<Object> variables = new ArrayList<>();
    private final List<String> repeats = new ArrayList<>();
    private final StringBuilder body = new StringBuilder();
    private final StringBuilder methods = new StringBuilder();
    private Random dice;

    /** For a few programs, a few kinds of object will do, and take far less time to find. */
    CallGenerator(Path claims, int programs) throws IOException {
        Files.writeString(Specimens.path(), "b,ab\n12\n");
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        System.setErr(System.out);
        explorer = new Explorer(new Claims(Files.newBufferedReader(claims)));
        explorer.explore(call -> isRepeatable(call) && Math.floorMod(call.claim().member.hashCode(), 500) < programs, 1,
                (claim, recipe) -> recipe.make());
        Map<String, List<Object>> byClass = new TreeMap<>();
        explorer.withoutReceiver().stream().filter(CallGenerator::isRepeatable)
                .forEach(call -> subject(byClass, call.member().getDeclaringClass()).add(call));
        explorer.pool().forEach((type, recipes) -> {
            subject(byClass, type).addAll(recipes);
            if (type.getName().matches("java\\.util\\.[\\w.]+(List|Deque|Map|Set|table)")) {
                collections.addAll(recipes);
            }
        });
        subjects = List.copyOf(byClass.values());
    }

    /** Hundreds of exceptions, enums and arrays count as one class each. */
    private static List<Object> subject(Map<String, List<Object>> byClass, Class<?> type) {
        String name = Throwable.class.isAssignableFrom(type) ? "exceptions" : Enum.class.isAssignableFrom(type)
                ? "enums"
                : type.isArray() ? "arrays" : type.getName().replaceAll("\\$\\$Lambda.*", "");
        return byClass.computeIfAbsent(name, each -> new ArrayList<>());
    }

    private static boolean isRepeatable(Call call) {
        String name = call.claim().owner + "." + call.claim().member;
        return !UNREPEATABLE.matcher(name).matches() && !STOPPING.matcher(name).matches();
    }

    /** Whether its hash code, and so its place in a hashed collection, is the same in every run. */
    private static boolean hashesAlike(Object object) {
        if (object instanceof List<?> list && object.getClass() == ArrayList.class) {
            return list.stream().allMatch(each -> each instanceof String);
        }
        return object instanceof String || object instanceof Number && object instanceof Comparable
                || object instanceof java.util.Date || object instanceof java.util.BitSet
                || object instanceof java.time.LocalDate || object instanceof Specimens.Tally;
    }

    int classesCalled() {
        return classesCalled.size();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(dice.nextInt(choices.size()));
    }

    /** The class P followed by the seed. */
    String program(int seed) {
        dice = new Random(seed * 0x9E3779B97F4A7C15L);
        while (true) {
            try {
                return attempt(seed);
            } catch (StackOverflowError e) {
                // Its collections hold each other, and the depth at which that overflows is no promise of ours.
                continue;
            }
        }
    }

    private String attempt(int seed) {
        variables.clear();
        repeats.clear();
        body.setLength(0);
        methods.setLength(0);
        boolean onCollection = seed % 3 == 0;
        List<Object> subject = subjects.get((seed - seed / 3) * STRIDE % subjects.size());
        for (int i = 0; i < 4 && variables.isEmpty(); i++) {
            Object start = onCollection ? pick(collections) : pick(subject);
            if (start instanceof Call call) {
                step(call, -1, condition());
            } else {
                declare((Recipe) start);
            }
        }
        if (onCollection && !variables.isEmpty()) {
            fill();
        }
        for (int i = 3 + dice.nextInt(4); i > 0 && !variables.isEmpty(); i--) {
            callOn(dice.nextBoolean() ? 0 : dice.nextInt(variables.size()), false);
        }
        for (int i = 0, count = variables.size(); i < count; i++) {
            statement("show(v" + i + ");");
            callOn(i, true);
        }
        // A call that is made again must not show what was done to its earlier result.
        repeats.forEach(call -> statement("show(" + call + ");"));
        StringBuilder text = new StringBuilder("class P" + seed + " {\n" + SHOW);
        for (int i = 0; i < variables.size(); i++) {
            text.append("static Object v").append(i).append(";\n");
        }
        return text.append(methods).append("static void run() {\n").append(body).append("}\n}\n").toString();
    }

    private String flag() {
        return "Flags.f" + dice.nextInt(FLAGS);
    }

    private String condition() {
        // Neighbouring flags are different options in every way of setting them.
        int first = dice.nextInt(FLAGS - 1);
        return pick(List.of("true", flag(), flag(), "!" + flag(), "Flags.f" + first + " && !Flags.f" + (first + 1)));
    }

    private void statement(String text) {
        body.append("try { ").append(text).append(" } catch (Exception | Error e) { show(e.getClass()); }\n");
    }

    /** Optional elements, so many that a sort of them is modelled too. */
    private void fill() {
        String adding = variables.get(0) instanceof Map ? "((java.util.Map) v0).put(word, \"n\" + i)"
                : "((java.util.Collection) v0).add(word)";
        // Literals, which a weak map never loses.
        String word = "String word = new String[] {\"b\", \"1\", \"c\", \"b\", \"a\", \"d\", \"e\", \"Q\", \"r\"}";
        statement("for (int i = 0; i < %d; i++) { %s[i]; if (Flags.get(i + %d)) %s; }"
                .formatted(pick(List.of(2, 3, 4, 6, 9)), word, dice.nextInt(5), adding));
        if (dice.nextInt(4) == 0) {
            // So often that the runtime lends the collection to one context.
            statement("for (int i = 0; i < 40; i++) { %s[8 - i %% 3]; if (%s) %s; }"
                    .formatted(word, condition(), adding));
        }
    }

    /** Gives the variable's name; null if the recipe fails this time. */
    private String declare(Recipe recipe) {
        try {
            variables.add(recipe.make());
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            return null;
        }
        statement("v" + (variables.size() - 1) + " = " + recipe.source() + ";");
        return "v" + (variables.size() - 1);
    }

    private void callOn(int receiver, boolean onlyLooks) {
        if (variables.get(receiver).getClass().isArray() && !onlyLooks) {
            String array = variables.get(receiver) instanceof Object[] ? "((Object[]) v" + receiver + ")"
                    : "((" + variables.get(receiver).getClass().getTypeName() + ") v" + receiver + ")";
            statement("if (" + condition() + ") " + array + "[0] = " + array + "[" + array + ".length - 1];");
            return;
        }
        List<Call> calls = new ArrayList<>(explorer.methodsOf(variables.get(receiver).getClass()));
        calls.removeIf(call -> !isRepeatable(call) || onlyLooks && call.member().getParameterCount() > 0
                || call.member().getDeclaringClass() == Object.class
                || call.member().getName().equals("hashCode") && !hashesAlike(variables.get(receiver)));
        if (!calls.isEmpty()) {
            step(pick(calls), receiver, onlyLooks ? "true" : condition());
        }
    }

    /** Adds an operand's value to the list, and gives its expression; null if there is none of the type. */
    private String operand(Class<?> type, List<Object> values, boolean namesFile) throws ReflectiveOperationException {
        List<Integer> fitting = new ArrayList<>();
        for (int i = 0; i < variables.size() && !namesFile; i++) {
            if (type.isInstance(variables.get(i)) && (type != Object.class || hashesAlike(variables.get(i)))) {
                fitting.add(i);
            }
        }
        if (!fitting.isEmpty() && dice.nextInt(type == Object.class ? 5 : 2) == 0) {
            int chosen = pick(fitting);
            values.add(variables.get(chosen));
            return "v" + chosen;
        }
        Recipe recipe = explorer.draw(type, dice);
        while (type == Object.class && !hashesAlike(recipe.make())) {
            recipe = explorer.draw(type, dice);
        }
        if (recipe == null) {
            return null;
        }
        if (recipe.member() instanceof Executable) {
            String name = declare(recipe);
            values.add(name == null ? null : variables.get(variables.size() - 1));
            return name;
        }
        values.add(recipe.make());
        Recipe other = explorer.draw(type == Object.class ? String.class : type, dice);
        boolean varies = other.member() instanceof java.lang.reflect.Field && dice.nextInt(4) == 0;
        return varies ? "(" + flag() + " ? " + recipe.source() + " : " + other.source() + ")" : recipe.source();
    }

    private void step(Call call, int receiver, String condition) {
        List<Object> values = new ArrayList<>(receiver < 0 ? List.of() : List.of(variables.get(receiver)));
        List<String> operands = new ArrayList<>(receiver < 0 ? List.of() : List.of("v" + receiver));
        Object result = null;
        try {
            for (Class<?> type : call.member().getParameterTypes()) {
                operands.add(operand(type, values, call.claim().is("observes")));
            }
            if (operands.contains(null)) {
                return;
            }
            Thread.currentThread().interrupt();
            result = Recipe.call(call.member(), values.toArray());
        } catch (ReflectiveOperationException | IllegalArgumentException | LinkageError e) {
            // Most calls that fail are left out, since they reach little.
            if (dice.nextInt(3) > 0 || operands.size() < values.size() || operands.contains(null)
                    || operands.size() < call.member().getParameterCount() + (receiver < 0 ? 0 : 1)) {
                return;
            }
        } finally {
            Thread.interrupted();
        }
        for (Object each : variables) {
            try {
                Arrays.deepHashCode(new Object[] {Arrays.deepToString(new Object[] {each}), each});
            } catch (RuntimeException e) {
                // A view that has gone stale, as the program will see too.
                continue;
            }
        }
        classesCalled.add(call.claim().owner);
        write(call.member(), operands, condition, destination(result, receiver));
    }

    /** A result of the receiver's own class may replace it, which makes that variable conditional. */
    private String destination(Object result, int receiver) {
        if (!Explorer.isReusable(result) || MethodType.methodType(result.getClass()).hasWrappers()
                || variables.stream().anyMatch(each -> each == result) || variables.size() > 6) {
            return "";
        }
        if (receiver >= 0 && result.getClass() == variables.get(receiver).getClass() && dice.nextBoolean()) {
            variables.set(receiver, result);
            return "v" + receiver + " = ";
        }
        variables.add(result);
        return "v" + (variables.size() - 1) + " = ";
    }

    private void write(Executable member, List<String> operands, String condition, String destination) {
        String call = Recipe.source(member, operands);
        boolean givesNothing = member instanceof Method method && method.getReturnType() == void.class;
        String text = givesNothing ? call + ";" : dice.nextInt(3) == 0 && !destination.isEmpty()
                ? destination + call + ";" : "show(" + destination + call + ");";
        if (dice.nextBoolean()) {
            // A method of its own starts in plain code, under the condition.
            String name = "step" + methods.length();
            methods.append("static void ").append(name).append("() throws Exception { ").append(text).append(" }\n");
            text = name + "();";
        }
        boolean waits = Arrays.asList(member.getExceptionTypes()).contains(InterruptedException.class);
        if (!waits && !destination.isEmpty() && dice.nextInt(3) == 0) {
            repeats.add(call);
        }
        statement((waits ? "Thread.currentThread().interrupt(); " : "") + "if (" + condition + ") " + text);
        if (waits) {
            statement("show(Thread.interrupted());");
        }
    }
}
