package vlift.runtime.linking;

import vlift.runtime.contexts.Context;

/**
 * The model in the role of Collections. In a run that has optional elements, and for a list that may get its first, it
 * is offered every call that could share, after the method's own model and before its kind; {@link #call} gives {@link
 * #DECLINED} for those that are not its business.
 */
public interface CollectionModel extends Model {
    Object DECLINED = new Object();

    /** Whether it has made an iterator, so that loops need to ask {@link #idleAt}. */
    boolean hasIterators();

    /** At the head of a loop over this iterator, which may be conditional: who should sit this iteration out. */
    Context idleAt(Object iterator);
}
