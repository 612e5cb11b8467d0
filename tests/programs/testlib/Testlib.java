// Guava's tests of the collection interfaces, on each modelled class with optional elements. Every element comes
// in one of two branches, between decoys that only some configurations add and remove, so all end up equal.
// The arguments name the classes.
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.QueueTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringQueueGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestSuite;

public class Testlib {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    // Never read. With them there are enough configurations for the models of optional elements to engage.
    @Conditional static boolean S0, S1, S2, S3, S4, S5, S6, S7, S8, S9, S10;

    static final Feature<?> FAILS_FAST = CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION;
    static final Feature<?> ORDERED = CollectionFeature.KNOWN_ORDER;
    static final Feature<?> NULLS = CollectionFeature.ALLOWS_NULL_VALUES;

    static <C extends Collection<String>> C filled(C collection, String[] elements) {
        if (B) {
            collection.add("decoy");
        }
        for (String element : elements) {
            if (A) {
                collection.add(element);
            } else {
                collection.add(element);
            }
        }
        collection.remove("decoy");
        return collection;
    }

    static Test list(Supplier<List<String>> maker, boolean streamed, Feature<?>... features) {
        return ListTestSuiteBuilder.using(new TestStringListGenerator() {
            @Override
            protected List<String> create(String[] elements) {
                List<String> list = filled(maker.get(), elements);
                return streamed ? list.stream().toList() : list;
            }
        }).named("list").withFeatures(features).withFeatures(CollectionSize.ANY, NULLS).createTestSuite();
    }

    static Test queue(Supplier<Queue<String>> maker, Feature<?>... features) {
        return QueueTestSuiteBuilder.using(new TestStringQueueGenerator() {
            @Override
            protected Queue<String> create(String[] elements) {
                return filled(maker.get(), elements);
            }
        }).named("queue").withFeatures(features).withFeatures(CollectionSize.ANY, CollectionFeature.GENERAL_PURPOSE,
                ORDERED).createTestSuite();
    }

    static Test set(Supplier<Set<String>> maker, Feature<?>... features) {
        return SetTestSuiteBuilder.using(new TestStringSetGenerator() {
            @Override
            protected Set<String> create(String[] elements) {
                return filled(maker.get(), elements);
            }
        }).named("set").withFeatures(features)
                .withFeatures(CollectionSize.ANY, CollectionFeature.GENERAL_PURPOSE, FAILS_FAST).createTestSuite();
    }

    static Test map(Supplier<Map<String, String>> maker, Feature<?>... features) {
        return MapTestSuiteBuilder.using(new TestStringMapGenerator() {
            @Override
            protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                Map<String, String> map = maker.get();
                if (B) {
                    map.put("decoy", "decoy");
                }
                for (Map.Entry<String, String> entry : entries) {
                    if (A) {
                        map.put(entry.getKey(), entry.getValue());
                    } else {
                        map.put(entry.getKey(), entry.getValue());
                    }
                }
                map.remove("decoy");
                return map;
            }
        }).named("map").withFeatures(features).withFeatures(CollectionSize.ANY, MapFeature.GENERAL_PURPOSE,
                CollectionFeature.SUPPORTS_ITERATOR_REMOVE).createTestSuite();
    }

    static Test suite(String name) {
        Feature<?> mapFailsFast = MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION;
        Feature<?> nullKeys = MapFeature.ALLOWS_NULL_KEYS;
        Feature<?> nullValues = MapFeature.ALLOWS_NULL_VALUES;
        return switch (name) {
            case "ArrayList" -> list(ArrayList::new, false, ListFeature.GENERAL_PURPOSE, FAILS_FAST);
            case "LinkedList" -> list(LinkedList::new, false, ListFeature.GENERAL_PURPOSE, FAILS_FAST);
            case "Stream.toList" -> list(ArrayList::new, true);
            case "ArrayDeque" -> queue(ArrayDeque::new);
            case "LinkedQueue" -> queue(LinkedList::new, NULLS);
            case "HashSet" -> set(HashSet::new, NULLS);
            case "LinkedHashSet" -> set(LinkedHashSet::new, NULLS, ORDERED);
            case "TreeSet" -> set(TreeSet::new);
            case "HashMap" -> map(HashMap::new, nullKeys, nullValues, mapFailsFast);
            case "LinkedHashMap" -> map(LinkedHashMap::new, nullKeys, nullValues, mapFailsFast, ORDERED);
            case "TreeMap" -> map(TreeMap::new, nullValues, mapFailsFast);
            case "WeakHashMap" -> map(WeakHashMap::new, nullKeys, nullValues);
            case "Hashtable" -> map(Hashtable::new);
            case "ConcurrentHashMap" -> map(ConcurrentHashMap::new);
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Prints the tests that fail, as a few do on the JDK's own classes, and gives the number of all. */
    static int run(Test test) {
        if (test instanceof TestSuite suite) {
            int count = 0;
            for (Test each : Collections.list(suite.tests())) {
                count += run(each);
            }
            return count;
        }
        try {
            ((TestCase) test).runBare();
        } catch (Throwable e) {
            System.out.println(((TestCase) test).getName() + ": " + e.getClass());
        }
        return 1;
    }

    public static void main(String[] args) {
        for (String name : args) {
            System.out.println(name + ": " + run(suite(name)) + " tests");
        }
    }
}
