package vlift.runtime.linking;

/** Makes the models that the barrier table names. */
public interface ModelSource {
    Model named(String name);
}
