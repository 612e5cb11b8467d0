package vlift.runtime.state;

import vlift.runtime.contexts.Context;

/** An exception on its way to a handler, for its part of a context, in a list that has the newest first. */
public record Thrown(Context context, Throwable exception, Thrown next) {
}
