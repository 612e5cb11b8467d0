package vlift.audit;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.regex.Pattern;

import vlift.audit.Claims.Claim;

/**
 * Finds operands for the table's methods by calling them: whatever a call gives becomes an operand of later ones.
 * Only methods whose rule lets them be shared are ever called.
 */
public final class Explorer {
    private static final String SHARED_KINDS =
            "always|makes|pure|observes|confined|container|calls|reads|writes|finds|files|iterates|steps|lift";
    /** These hardly ever end, start threads, crash the JVM, or could get at a host or beyond the scratch folder. */
    private static final Pattern NEVER_CALLED = Pattern.compile(".*\\.(\\w*Uninterruptibly|generate|iterate|ints|longs"
            + "|doubles|equiDoubles|splits|jumps|leaps|rngs|parallel\\w*|gc|console|toURL"
            + "|getResource\\w*|getSystemResource\\w*"
            + "|resources)\\(.*|java/net/URL\\.(<init>|of)\\(.*|java/util/stream/(StreamSupport|Gatherers)\\..*"
            + "|java/net/(\\w*(Socket|Connection|Selector|Cache)\\w*|Inet\\w*|Proxy|Cookie\\w*|Authenticator)[.$].*"
            + "|(sun/net|sun/nio/ch|java/nio/channels/spi)/.*|java/nio/channels/\\w*(Socket|Select)\\w*\\..*"
            + "|java/util/stream/LongStream\\.range.*|java/util/concurrent/ConcurrentHashMap\\.\\w+\\(JL.*"
            + "|java/util/(Timer|concurrent/(\\w*Executor|ForkJoin|Phaser|locks/StampedLock)).*"
            + "|java/util/concurrent/CompletableFuture.*\\.(join|\\w+(Async|Timeout|Executor))\\(.*"
            + "|java/lang/Thread\\.(of|start).*|sun/reflect/ReflectionFactory\\..*|.*\\.datesUntil.*");
    private static final long LONGEST_CALL_NANOS = 20_000_000_000L;
    private static final int ROUNDS = 4;
    /** The attempts in a round, for each return that is wanted, on a method that has yet to return. */
    private static final int PATIENCE = 12;
    private static final int MOST_RECEIVERS = 8;
    private static final int RECIPES_PER_CLASS = 5;
    private static final int LARGEST_RECIPE = 9;

    /** A member that source code can name, and the claim of the method that it selects. */
    public record Call(Executable member, Claim claim) {
    }

    /** Makes the call, and gives its result. */
    public interface Caller {
        Object call(Claim claim, Recipe recipe) throws ReflectiveOperationException;
    }

    private final Claims claims;
    private final Random dice = new Random(0);
    private final Map<Class<?>, List<Recipe>> pool = new LinkedHashMap<>();
    private final Map<Class<?>, List<Class<?>>> subtypes = new HashMap<>();
    private final Map<Class<?>, List<Call>> methods = new HashMap<>();
    private final List<Call> withoutReceiver = new ArrayList<>();
    private final Map<Object, Integer> returns = new HashMap<>();
    private final List<Recipe> seeds = new ArrayList<>();
    private final List<Field> rare = sorted(RareSpecimens.class.getDeclaredFields());

    /** The call under way; null between calls. */
    private volatile Recipe running;

    public Explorer(Claims claims) {
        this.claims = claims;
        Thread watchdog = new Thread(this::watch);
        watchdog.setDaemon(true);
        watchdog.start();
        sorted(Specimens.class.getDeclaredFields()).forEach(this::plant);
        sorted(Specimens.class.getDeclaredMethods()).forEach(this::plant);
        pool.values().forEach(seeds::addAll);
        Set<String> owners = new HashSet<>();
        claims.all().stream().filter(claim -> owners.add(claim.owner)).forEach(this::addClassOf);
    }

    /** No thread can be stopped from outside, so a call that does not return ends the JVM. */
    private void watch() {
        for (Recipe before = null;; before = running) {
            LockSupport.parkNanos(LONGEST_CALL_NANOS);
            if (before != null && before == running) {
                new PrintStream(new FileOutputStream(FileDescriptor.err), true)
                        .println("vaudit: " + before.source() + ": does not return");
                Runtime.getRuntime().halt(2);
            }
        }
    }

    private static <T extends Member> List<T> sorted(T[] members) {
        return Arrays.stream(members).filter(each -> Modifier.isPublic(each.getModifiers()) && !each.isSynthetic())
                .sorted(Comparator.comparing(Object::toString)).toList();
    }

    public static boolean isNameable(Class<?> type) {
        return type.isArray() ? isNameable(type.getComponentType())
                : Modifier.isPublic(type.getModifiers()) && type.getModule().isExported(type.getPackageName())
                && (type.getEnclosingClass() == null || isNameable(type.getEnclosingClass()));
    }

    /** Whether a result may be an operand in turn. A path could lead out of the scratch folder. */
    public static boolean isReusable(Object result) {
        return result != null && !(result instanceof File || result instanceof Path || result instanceof URL
                || result instanceof FileSystem || result instanceof File[]);
    }

    private void plant(Member member) {
        Recipe recipe = new Recipe(member, List.of());
        try {
            add(recipe.make().getClass(), recipe);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the specimen " + member.getName() + " cannot be made", e);
        }
    }

    private void add(Class<?> type, Recipe recipe) {
        if (!pool.containsKey(type)) {
            subtypes.clear();
        }
        pool.computeIfAbsent(type, each -> new ArrayList<>()).add(recipe);
    }

    private void offer(Recipe recipe, Object result) {
        boolean isPlain = result instanceof String || result != null && unboxed(result.getClass()).isPrimitive();
        if (isReusable(result) && !isPlain && recipe.size() <= LARGEST_RECIPE) {
            List<Recipe> known = pool.getOrDefault(result.getClass(), List.of());
            if (known.size() < RECIPES_PER_CLASS
                    && known.stream().noneMatch(other -> other.member().equals(recipe.member()))) {
                add(result.getClass(), recipe);
            }
        }
    }

    private static Class<?> unboxed(Class<?> type) {
        return MethodType.methodType(type).unwrap().returnType();
    }

    private void addClassOf(Claim claim) {
        try {
            Class<?> type = claim.load();
            boolean isImplied = Throwable.class.isAssignableFrom(type) || type.isEnum();
            // Some exceptions and enums of other modules would start a toolkit.
            if (!isNameable(type) || isImplied && type.getModule().isNamed() && !claim.owner.matches(
                    "java/(lang|util|io|nio|text|time|math|net|security)/.*")) {
                return;
            }
            for (Field field : claims.of(type) == null ? List.<Field>of() : sorted(type.getDeclaredFields())) {
                // The extremes make endless ranges, and the last has another order in each run.
                if (Modifier.isStatic(field.getModifiers()) && !field.getName().matches("MAX|MIN|FOREVER|SHORT_IDS")) {
                    offer(new Recipe(field, List.of()), field.get(null));
                }
            }
            List<Executable> members = new ArrayList<>(sorted(type.getDeclaredMethods()));
            members.addAll(Modifier.isAbstract(type.getModifiers()) ? List.of() : sorted(type.getConstructors()));
            members.removeIf(Recipe::hasReceiver);
            members.forEach(member -> addCall(member, member, withoutReceiver));
        } catch (ReflectiveOperationException | LinkageError e) {
            // Its claims stay untried.
            return;
        }
    }

    private void addCall(Executable named, Executable selected, List<Call> calls) {
        Claim claim = claims.of(selected);
        if (claim != null && claim.is(SHARED_KINDS) && !NEVER_CALLED.matcher(claim.owner + "." + claim.member).matches()
                && Arrays.stream(named.getParameterTypes()).allMatch(Explorer::isNameable)) {
            calls.add(new Call(named, claim));
        }
    }

    /** The constructors and static methods. */
    public List<Call> withoutReceiver() {
        return withoutReceiver;
    }

    public List<Call> methodsOf(Class<?> receiver) {
        return methods.computeIfAbsent(receiver, type -> {
            List<Call> calls = new ArrayList<>();
            for (Method selected : sorted(type.getMethods())) {
                Method named = Recipe.hasReceiver(selected) ? nameable(type, selected) : null;
                if (named != null) {
                    addCall(named, selected, calls);
                }
            }
            return calls;
        });
    }

    private static Method nameable(Class<?> type, Method selected) {
        try {
            Method found = type.getMethod(selected.getName(), selected.getParameterTypes());
            if (isNameable(found.getDeclaringClass())) {
                return found;
            }
        } catch (NoSuchMethodException e) {
            return null;
        }
        List<Class<?>> parents = new ArrayList<>(Arrays.asList(type.getInterfaces()));
        parents.add(type.getSuperclass());
        return parents.stream().map(parent -> parent == null ? null : nameable(parent, selected))
                .filter(found -> found != null).findFirst().orElse(null);
    }

    /** The recipes found so far, by the class of what they make. */
    public Map<Class<?>, List<Recipe>> pool() {
        return pool;
    }

    /** Null if there is none. Where any object will do, seeds are preferred: collections hold the same ones. */
    public Recipe draw(Class<?> wanted, Random chance) {
        if (wanted == Object.class && chance.nextInt(4) > 0) {
            return chance.nextBoolean() ? draw(String.class, chance) : seeds.get(chance.nextInt(seeds.size()));
        }
        Class<?> boxed = MethodType.methodType(wanted).wrap().returnType();
        List<Class<?>> types = subtypes.computeIfAbsent(boxed,
                type -> pool.keySet().stream().filter(type::isAssignableFrom).toList());
        if (types.isEmpty()) {
            return null;
        }
        List<Recipe> recipes = pool.get(types.get(chance.nextInt(types.size())));
        return recipes.get(chance.nextInt(recipes.size()));
    }

    private Recipe drawRare(Class<?> wanted) {
        List<Field> fitting = rare.stream().filter(field -> wanted.isAssignableFrom(field.getType())).toList();
        return fitting.isEmpty() ? draw(wanted, dice)
                : new Recipe(fitting.get(dice.nextInt(fitting.size())), List.of());
    }

    /** Tries each of the chosen calls until it has returned so many times. */
    public void explore(Predicate<Call> chosen, int times, Caller caller) {
        for (int round = 0; round < ROUNDS; round++) {
            withoutReceiver.stream().filter(chosen).forEach(call -> attempt(call, null, times, caller));
            for (Class<?> type : List.copyOf(pool.keySet())) {
                methodsOf(type).stream().filter(chosen).forEach(call -> attempt(call, type, times, caller));
            }
        }
    }

    private void attempt(Call call, Class<?> receiver, int times, Caller caller) {
        List<Class<?>> types = List.of(call.member().getParameterTypes());
        int wanted = types.contains(Object.class) ? times * times : times;
        Object onReceiver = Arrays.asList(call.claim(), receiver);
        // A method that hundreds of classes inherit is tried on the first few.
        for (int i = 0; i < (types.isEmpty() ? times : returns.containsKey(call.claim()) ? times * times
                : PATIENCE * times)
                && returns.getOrDefault(onReceiver, 0) < wanted
                && returns.getOrDefault(call.claim(), 0) < wanted * MOST_RECEIVERS; i++) {
            List<Recipe> operands = new ArrayList<>();
            if (receiver != null) {
                operands.add(pool.get(receiver).get(dice.nextInt(pool.get(receiver).size())));
            }
            boolean isStuck = i >= times * times;
            types.forEach(type -> operands.add(isStuck && dice.nextBoolean() ? drawRare(type) : draw(type, dice)));
            if (operands.contains(null)) {
                return;
            }
            if (returned(call, new Recipe(call.member(), operands), caller)) {
                returns.merge(onReceiver, 1, Integer::sum);
                returns.merge(call.claim(), 1, Integer::sum);
            }
        }
    }

    private boolean returned(Call call, Recipe recipe, Caller caller) {
        try {
            running = recipe;
            // A wait then ends at once.
            Thread.currentThread().interrupt();
            offer(recipe, caller.call(call.claim(), recipe));
            return true;
        } catch (ReflectiveOperationException | IllegalArgumentException | LinkageError e) {
            return false;
        } finally {
            running = null;
            Thread.interrupted();
        }
    }
}
