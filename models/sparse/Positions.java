package vlift.runtime.models.sparse;

import java.util.ArrayList;
import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Shadows;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Fork;
import vlift.runtime.values.Merge;
import vlift.runtime.values.Numbers;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Relations;

/**
 * Lays optional elements out by position, where each position has an alternative for each element that can be there.
 */
final class Positions {
    /** By visit: its position, where its condition holds. */
    private final List<Choice> places = new ArrayList<>();
    private final List<Sparse.Visit> visits;
    private final Choice sizes;
    private int largest;

    /** For the running context. */
    Positions(List<Sparse.Visit> visits) {
        this.visits = visits;
        Object count = Prim.ZERO;
        for (Sparse.Visit visit : visits) {
            places.add(Choice.alternatives(count));
            count = Numbers.add(count, Choice.flag(visit.condition()));
        }
        sizes = Choice.alternatives(count);
        for (Object size : sizes.values) {
            largest = Math.max(largest, Prim.asInt(size));
        }
    }

    Choice sizes() {
        return sizes;
    }

    int largest() {
        return largest;
    }

    /** By position, what the visits show; null where the collection is shorter. */
    Object[] layOut(Sparse owner, View view) {
        Merge[] merges = new Merge[largest];
        for (int i = 0; i < largest; i++) {
            merges[i] = new Merge().add(Relations.where(sizes, Prim.of(i + 1), Relations.LESS), null);
        }
        for (int i = 0; i < visits.size(); i++) {
            Choice place = places.get(i);
            Object shown = view.of(owner, visits.get(i).item());
            for (int k = 0; k < place.values.length; k++) {
                Context there = place.conditions[k].and(visits.get(i).condition());
                if (there != Context.NONE) {
                    merges[Prim.asInt(place.values[k])].add(there, shown);
                }
            }
        }
        Object[] elements = new Object[largest];
        for (int i = 0; i < largest; i++) {
            elements[i] = merges[i].result();
        }
        return elements;
    }

    /** Which of these objects, one for each position, is at the place of this visit. */
    Object at(int visit, Object[] byPosition) {
        Choice place = places.get(visit);
        Merge found = new Merge();
        for (int k = 0; k < place.values.length; k++) {
            Context there = place.conditions[k].and(visits.get(visit).condition());
            found.add(there, there == Context.NONE ? null : byPosition[Prim.asInt(place.values[k])]);
        }
        return found.result();
    }

    /** A new array of this length that starts with as many of the elements as fit. */
    static Object[] array(Object[] elements, int length) {
        Object[] array = Records.born(new Object[length]);
        for (int i = 0; i < Math.min(length, elements.length); i++) {
            Shadows.writeElement(array, i, elements[i]);
        }
        return array;
    }

    /** An array for each size, just long enough. */
    Object exactArrays(Object[] elements) {
        Fork fork = new Fork(sizes);
        while (fork.next()) {
            fork.yields(array(elements, Prim.asInt(fork.value())));
        }
        return fork.join();
    }
}
