package vlift.audit;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

import vlift.audit.Claims.Claim;

/**
 * The audit's second half: calls the methods of vclaims' lines, and compares what they can reach before and after.
 * Writes the lines again, with `open` replaced by `tried`, `untried` or `inner`, and a `failed` line for each breach.
 */
public final class Trials {
    private static final String CHANGES_NOTHING = "always|makes|pure|observes|reads|finds|iterates";
    private static final int RETURNS_WANTED = 3;

    private final Claims claims;
    private final Set<Claim> tried = new HashSet<>();
    private final Set<String> breaches = new LinkedHashSet<>();

    private Trials(Claims claims) {
        this.claims = claims;
    }

    public static void main(String[] args) throws IOException {
        Claims claims = new Claims(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        PrintStream err = System.err;
        System.setErr(System.out);
        Files.writeString(Specimens.path(), "b,ab\n12\n");
        Trials trials = new Trials(claims);
        try {
            Explorer explorer = new Explorer(claims);
            explorer.explore(call -> isUnderAudit(call.claim()), RETURNS_WANTED, trials::call);
            // Methods that are not under audit, and are called for their results, may supply missing operands.
            if (claims.all().stream().anyMatch(claim -> claim.verdict.equals("open")
                    && !trials.tried.contains(claim))) {
                explorer.explore(call -> !isUnderAudit(call.claim()), 1, (claim, recipe) -> recipe.make());
                explorer.explore(call -> isUnderAudit(call.claim()), RETURNS_WANTED, trials::call);
            }
        } finally {
            System.setErr(err);
        }
        StringBuilder lines = new StringBuilder();
        for (Claim claim : claims.all()) {
            if (claim.verdict.equals("open")) {
                claim.verdict = trials.tried.contains(claim) ? "tried" : trials.isPublic(claim) ? "untried" : "inner";
            }
            lines.append(claim).append('\n');
        }
        trials.breaches.forEach(line -> lines.append(line).append('\n'));
        out.print(lines);
        out.flush();
    }

    /** Whether a program can name it; the others are called by library code only. */
    private boolean isPublic(Claim claim) {
        try {
            Class<?> owner = claim.load();
            List<Executable> members = new ArrayList<>(List.of(owner.getDeclaredMethods()));
            members.addAll(List.of(owner.getConstructors()));
            members.removeIf(each -> !Modifier.isPublic(each.getModifiers()) || each.isSynthetic());
            return Explorer.isNameable(owner)
                    && (claim.member.isEmpty() || members.stream().anyMatch(each -> claims.of(each) == claim));
        } catch (ClassNotFoundException | LinkageError e) {
            return true;
        }
    }

    private static boolean isUnderAudit(Claim claim) {
        return claim.verdict.matches("open|proved|failed");
    }

    private void breach(Claim claim, String what) {
        if (isUnderAudit(claim)) {
            breaches.add(String.join("\t", "failed", claim.rule, claim.owner, claim.member, "when called, " + what));
        }
    }

    private Object call(Claim claim, Recipe recipe) throws ReflectiveOperationException {
        Object[] operands = recipe.makeOperands();
        Object receiver = Recipe.hasReceiver(recipe.member()) ? operands[0] : null;
        State value = receiver != null && claims.isValue(receiver.getClass()) ? State.inside(claims, receiver) : null;
        State before = new State(claims, operands);
        State own = claim.is("steps|writes|files") ? new State(claims, receiver) : null;
        Thread.currentThread().interrupt();
        World world = new World(claims, claim.verdict.equals("proved") ? null : claim.load());
        Object result;
        try {
            result = Recipe.call(recipe.member(), operands);
        } finally {
            world.changes().forEach(change -> breach(claim, "changes " + change));
            // Only a key without state goes to the real method unwatched.
            if (!claim.is("finds|files") || claims.isValue(operands[1].getClass())) {
                checkOperands(claim, before, own);
            }
            checkValue(receiver, value);
        }
        tried.add(claim);
        if (result != null && !claim.is("always")) {
            checkResult(claim, recipe, operands, before, result);
        }
        return result;
    }

    private void checkOperands(Claim claim, State before, State own) {
        boolean isWatched = claim.is("pure|observes") && before.objects().stream().anyMatch(this::isRestless);
        String change = own != null || claim.is(CHANGES_NOTHING) && !isWatched ? before.change(own) : null;
        if (change != null) {
            breach(claim, "changes " + change);
        }
    }

    /** With such an object in reach, the runtime watches even a pure call for changes. */
    private boolean isRestless(Object object) {
        Claim claim = claims.of(object.getClass());
        return !(object.getClass().isArray() || object instanceof StringBuilder || object instanceof StringBuffer
                || claim != null && claim.is("container"));
    }

    private void checkValue(Object receiver, State inside) {
        Claim claim = inside == null ? null : claims.of(receiver.getClass());
        if (claim != null) {
            tried.add(claim);
            String change = inside.change(null);
            if (change != null) {
                breach(claim, "changes " + change);
            }
        }
    }

    /** The runtime takes a result that no operand reached for a new object. */
    private void checkResult(Claim claim, Recipe recipe, Object[] operands, State before, Object result)
            throws ReflectiveOperationException {
        if (claim.is("makes|iterates") && before.has(result)) {
            breach(claim, "gives back an operand");
        }
        List<Object> parts = new State(claims, result).objects();
        for (Object held : parts.isEmpty() ? List.of(result) : heldValues(parts)) {
            boolean isOperand = Arrays.stream(operands).anyMatch(each -> each == held);
            if (!isOperand && !(held instanceof Class) && claims.isValue(held.getClass())
                    && State.inside(claims, held).objects().stream()
                    .anyMatch(part -> before.has(part) && State.isChangeable(part))) {
                breach(claim, "keeps an operand in a " + held.getClass().getName().replace('.', '/'));
            }
        }
        Object[] others = recipe.makeOperands();
        for (int i = 0; i < others.length; i++) {
            others[i] = operands[i] != null && claims.isValue(operands[i].getClass()) ? operands[i] : others[i];
        }
        Object second = Recipe.call(recipe.member(), others);
        State again = new State(claims, second);
        if (result instanceof AccessibleObject && result == second && operands.length > 0
                && operands[0] instanceof Class) {
            breach(claim, "gives the same member twice");
        }
        List<Object> given = new ArrayList<>(List.of(result));
        given.addAll(result instanceof Object[] elements ? Arrays.asList(elements) : List.of());
        for (Object each : given) {
            if (again.has(each) && !before.has(each) && State.isChangeable(each) && isShareable(each.getClass())) {
                breach(claim, "gives the same " + each.getClass().getTypeName().replace('.', '/') + " twice");
            }
        }
    }

    private boolean isShareable(Class<?> type) {
        Claim claim = claims.of(type);
        return type.isArray() || claim != null && claim.is("confined|container|lift|pure");
    }

    private List<Object> heldValues(List<Object> parts) {
        return parts.stream().flatMap(State::referencesOf).filter(each -> claims.isValue(each.getClass())).toList();
    }
}
