package vlift.runtime.replay;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The unchanged program's run of a class in the JVM that tries the mutants, and the state on either side of it. */
final class Rehearsal extends ClassRun {
    final Image before;
    final Image after;
    /** The class has other outcomes here than in the census, so only a fresh start can judge a mutant by it. */
    boolean isUnsteady;

    /** By method, with {@link TestClass#outside} among them. */
    private final Map<String, BitSet> infecting = new HashMap<>();
    private final BitSet infectingAny = new BitSet();
    /** Its tests leave the state as they find it, and share no objects of mutated classes. */
    private boolean isDivisible;

    Rehearsal(Suite suite, TestClass type, Image before, List<Image.Root> roots) {
        super(type);
        this.before = before;
        isDivisible = type.fatal.isEmpty() && !suite.mustStayWhole(type.name);
        Probes.watch();
        isUnsteady = !runWhole(suite, ClassLoader.getSystemClassLoader(), Probes.UNCHANGED).isEmpty();
        after = before.isCurrent() ? before : new Image(roots);
    }

    @Override
    void stretchEnds(String name) {
        BitSet found = Probes.watch();
        infecting.computeIfAbsent(TestClass.methodOf(name), any -> new BitSet()).or(found);
        infectingAny.or(found);
        isDivisible = isDivisible && (!name.equals(type.outside) || Limits.used().steps() == 0) && before.isCurrent();
    }

    boolean isInfectedBy(int mutant) {
        return infectingAny.get(mutant) || type.infecting.get(mutant);
    }

    /** The methods that it is enough to run for a mutant that is in step; null for all. */
    Set<String> methodsFor(int mutant) {
        if (!isDivisible || !infectingAny.get(mutant)) {
            return null;
        }
        Set<String> methods = new HashSet<>();
        for (Map.Entry<String, BitSet> method : infecting.entrySet()) {
            if (method.getValue().get(mutant)) {
                methods.add(method.getKey());
            }
        }
        return methods.contains(type.outside) ? null : methods;
    }
}
