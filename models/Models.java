package vlift.runtime.models;

import vlift.runtime.heap.Memory;
import vlift.runtime.jni.Native;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.ModelSource;

/** Finds a model by the name that the barrier table gives it: a class of this folder, or a user's by its full name. */
public final class Models implements ModelSource {
    private static final String[] PACKAGES = {"vlift.runtime.models.", "vlift.runtime.models.files.",
            "vlift.runtime.models.sparse.", "vlift.runtime.models.threads.", "vlift.runtime.models.handles.",
            "vlift.runtime.models.net."};

    @Override
    public Model named(String name) {
        if (name.contains("/")) {
            return new UserModel(name);
        }
        for (String each : PACKAGES) {
            try {
                return (Model) construct(Class.forName(each.concat(name), true, null));
            } catch (ClassNotFoundException e) {
                continue;
            }
        }
        throw new NoClassDefFoundError(name);
    }

    /** Reflection would take longer to start than most models take to run. */
    private static Object construct(Class<?> type) {
        Object model = Memory.allocate(type);
        long constructor = Native.methodId(type, "<init>", "()V", false);
        Native.call(constructor, type, false, new byte[] {'L', 'V'}, new Object[] {model});
        return model;
    }
}
