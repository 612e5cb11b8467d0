package vlift.runtime.frames;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.heap.Globals;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.state.Thrown;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Text;

/** The way of a conditional outcome back to a plain caller, which can take only one result or one exception. */
public final class Outcomes {
    private Outcomes() {
    }

    /** Ends a call as plain code expects, if it can; else leaves the outcome pending, and gives a stand-in. */
    @DontInline
    public static Object conclude(Object outcome, char type, Context entered, Thrown before) throws Throwable {
        Object value = Strand.isOver() ? Prim.initial(type) : Choice.lazilyHere(outcome);
        boolean mustStayLifted = Globals.anyOpen() && Globals.variantsIn(entered.now()) != null;
        if (Strand.thrown() == before && !Strand.isOver() && !(value instanceof Choice) && !mustStayLifted) {
            Globals.install();
            return value;
        }
        Strand.outcome().hold(value, entered, before);
        if (Strand.isOver() && hasOneException(before) && !mustStayLifted || !Run.canSplit()) {
            narrow();
        }
        while (value instanceof Choice choice) {
            value = choice instanceof Text ? null : choice.values[0];
        }
        return value;
    }

    private static boolean hasOneException(Thrown thrownBefore) {
        for (Thrown each = Strand.thrown(); each != thrownBefore; each = each.next()) {
            if (each.exception() != Strand.thrown().exception()) {
                return false;
            }
        }
        return Strand.thrown() != thrownBefore;
    }

    /** For a caller that cannot hand over: keeps the configurations that the stand-in is right for, or throws. */
    public static void narrow() throws Throwable {
        Context calledIn = Strand.outcome().calledIn();
        Thrown thrownBefore = Strand.outcome().thrownBefore();
        Context kept = Strand.context();
        Throwable exception = null;
        Object value = Strand.outcome().take();
        while (value instanceof Choice choice) {
            if (choice instanceof Text) {
                throw Live.stop("a conditional text reaches code that cannot be lifted");
            }
            kept = kept.and(choice.conditions[0]);
            value = choice.values[0];
        }
        boolean returns = kept != Context.NONE;
        for (Thrown each = Strand.thrown(); each != thrownBefore; each = each.next()) {
            if (!returns && !each.context().isEmpty() && (exception == null || exception == each.exception())) {
                exception = each.exception();
                kept = kept.or(each.context());
            }
        }
        Strand.dropThrownSince(thrownBefore);
        if (kept == Context.NONE) {
            throw Live.stop("an exit under code that cannot be lifted");
        }
        Strand.runUnder(kept);
        Live.keep(calledIn.not().or(kept), "a conditional outcome reaches code that cannot be lifted");
        Strand.runUnder(calledIn.now());
        Globals.install();
        if (exception != null) {
            throw exception;
        }
    }

    /** For lifted callers of plain code: the call's true result. */
    public static Object collect(Object returned) {
        return Strand.isOutcomePending() ? Strand.outcome().take() : returned;
    }

    /** Leaves an exception pending for all of the running context, as if a call had just thrown it. */
    public static void fail(Throwable exception) {
        Strand.outcome().hold(null, Strand.context(), Strand.thrown());
        Strand.raise(exception);
    }
}
