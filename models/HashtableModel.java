package vlift.runtime.models;

import java.util.Hashtable;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Route;
import vlift.runtime.linking.Target;
import vlift.runtime.symbols.Members;

/** A Hashtable's look-ups, which unlike other maps' ask the keys that are in it whether they are equal. */
final class HashtableModel implements Model {
    private final Class<?> entryClass = Members.load("java/util/Hashtable$Entry");
    private final long hash = Slot.named(entryClass, "hash").offset;
    private final long ownKey = Slot.named(entryClass, "key").offset;
    private final long next = Slot.named(entryClass, "next").offset;
    private final long array = Slot.named(Hashtable.class, "table").offset;

    @Override
    public Route route(Target target, Object table, Object key) {
        // With shadows, the real buckets mean nothing, and the call is lifted anyway.
        Records.Entry record = Records.find(table);
        if (key == null || record != null && !record.isReal() || !Barrier.isPlainKey(table, key)
                || !(Memory.UNSAFE.getReference(table, array) instanceof Object[] buckets)) {
            return Route.KIND;
        }
        int code = key.hashCode();
        for (Object entry = buckets[(code & Integer.MAX_VALUE) % buckets.length]; entry != null;
                entry = Memory.UNSAFE.getReference(entry, next)) {
            if (Memory.UNSAFE.getInt(entry, hash) == code
                    && !Barrier.isPlainKey(table, Memory.UNSAFE.getReference(entry, ownKey))) {
                return Route.MODEL;
            }
        }
        return Route.KIND;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        return Barrier.callAs(target.rule.kind, target, arguments);
    }
}
