package vlift.runtime.models.net;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import vlift.runtime.barrier.Barrier;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Overlay;
import vlift.runtime.heap.Records;
import vlift.runtime.heap.Slot;
import vlift.runtime.jni.Native;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/** A selector that is the model's: its real one has heard of no socket. It is the overlay of the selector's EventFD. */
final class Selection extends Overlay implements Supplier<Context> {
    /** That a descriptor is ready for these events, after those before it. */
    private record Event(Event before, int index, int descriptor, int events) {
    }

    /** Where the selector waits for a socket's input, and for room for its output. */
    private static final class Interest {
        Context input = Context.NONE;
        Context output = Context.NONE;
    }

    final Context domain = Strand.context();
    Context woken = Context.NONE;

    private final Object selector;
    private final Map<Endpoint, Interest> interests = new LinkedHashMap<>();
    /** The last of the events that the latest wait found, or null. It may be conditional. */
    private Object found;
    private boolean isReal;

    Selection(Object selector) {
        this.selector = selector;
        Records.setOverlay(waker(selector), this);
    }

    /** Of a selector or of its EventFD; null if that is real. */
    static Selection of(Object part) {
        boolean isSelector = part instanceof java.nio.channels.Selector;
        Records.Entry entry = part == null ? null : Records.find(isSelector ? waker(part) : part);
        return entry != null && entry.overlay() instanceof Selection selection ? selection : null;
    }

    private static Object waker(Object selector) {
        return Memory.field(selector, selector.getClass(), "eventfd");
    }

    private static long number(Object owner, String name) {
        Slot slot = Slot.named(owner.getClass(), name);
        return Prim.asLong(Memory.get(owner, slot.offset, slot.type));
    }

    void setInterest(Endpoint endpoint, int events) {
        Interest interest = interests.containsKey(endpoint) ? interests.get(endpoint) : new Interest();
        interest.input = switched(interest.input, (events & Sockets.INPUT) != 0);
        interest.output = switched(interest.output, (events & Sockets.OUTPUT) != 0);
        if (interest.input.or(interest.output).isEmpty()) {
            interests.remove(endpoint);
        } else {
            interests.put(endpoint, interest);
        }
    }

    private static Context switched(Context where, boolean isOn) {
        return isOn ? where.or(Strand.context()) : where.without(Strand.context());
    }

    /** Whether the model knows all that it could select. */
    boolean isSelfContained() {
        for (Map.Entry<Endpoint, Interest> each : interests.entrySet()) {
            Endpoint endpoint = each.getKey();
            boolean isKnown = !endpoint.isReal()
                    && (endpoint.link != null ? !endpoint.link.mayBeReset()
                                              : endpoint.listener != null && !endpoint.listener.hasStranger());
            if (!isKnown && !each.getValue().input.or(each.getValue().output).isEmpty()) {
                return false;
            }
        }
        return !isReal;
    }

    /** Where a select would not wait. */
    @Override
    public Context get() {
        Context ready = isReal ? Context.ALL : woken;
        for (Map.Entry<Endpoint, Interest> each : interests.entrySet()) {
            ready = ready.or(each.getValue().input.and(each.getKey().readable())).or(each.getValue().output);
        }
        return ready;
    }

    /** Looks what is ready, and gives for how many descriptors. */
    Object look() {
        Object events = add(null, (int) number(waker(selector), "efd"), woken, Context.NONE, Context.NONE);
        for (Map.Entry<Endpoint, Interest> each : interests.entrySet()) {
            Endpoint endpoint = each.getKey();
            Context hungUp = endpoint.isReal() || endpoint.link == null ? Context.NONE : endpoint.link.hungUp();
            events = add(events, endpoint.number, each.getValue().input.and(endpoint.readable()),
                    each.getValue().output, hungUp);
        }
        found = Choice.either(Strand.context(), events, domain.without(Strand.context()), found);
        return new Step() {
            @Override
            public Object apply(Object[] last) {
                return Prim.of(last[0] instanceof Event event ? event.index() + 1 : 0);
            }
        }.each(events);
    }

    private static Object add(Object earlier, int descriptor, Context input, Context output, Context hungUp) {
        Context running = Strand.context();
        return new Step() {
            @Override
            public Object apply(Object[] operands) {
                Event before = (Event) operands[0];
                int events = Prim.asInt(operands[1]) * Sockets.INPUT | Prim.asInt(operands[2]) * Sockets.OUTPUT;
                return events == 0 ? before
                                   : new Event(before, before == null ? 0 : before.index() + 1, descriptor,
                                           events | Prim.asInt(operands[3]) * Sockets.HUNG_UP);
            }
        }.each(earlier, Choice.flag(running.and(input)), Choice.flag(running.and(output)),
                Choice.flag(running.and(hungUp)));
    }

    /** Runs the JDK's method that reads the real array of events, for each content of that. */
    Object process(Target target, Object[] arguments) {
        return new Step() {
            @Override
            public Object apply(Object[] last) {
                show((Event) last[0]);
                return Barrier.callLifted(target, arguments.clone());
            }
        }.each(found);
    }

    private void show(Event last) {
        for (Event each = last; each != null; each = each.before()) {
            Native.putEvent(number(selector, "pollArrayAddress"), each.index(), each.descriptor(), each.events());
        }
    }

    /** Its sockets stay the model's. */
    void close() {
        interests.clear();
        woken = Context.NONE;
        found = null;
    }

    void makeReal(String cause) {
        Records.enter(waker(selector)).dropOverlay();
        isReal = true;
        Waits.wakeAll();
        if (domain.isEmpty()) {
            return;
        }
        for (Map.Entry<Endpoint, Interest> each : interests.entrySet()) {
            int events = (Narrowing.decide(each.getValue().input, domain, cause) ? Sockets.INPUT : 0)
                    | (Narrowing.decide(each.getValue().output, domain, cause) ? Sockets.OUTPUT : 0);
            if (events != 0) {
                each.getKey().makeReal(cause);
                Native.addInterest((int) number(selector, "epfd"), each.getKey().number, events);
            }
        }
        if (Narrowing.decide(woken, domain, cause)) {
            Native.wakeSelector((int) number(waker(selector), "efd"));
        }
        show((Event) Narrowing.decide(found, domain, cause));
    }

    @Override
    public void settle(Object waker, Context birth, String cause) {
        makeReal(cause);
    }
}
