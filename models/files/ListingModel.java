package vlift.runtime.models.files;

import vlift.runtime.barrier.Foreign;
import vlift.runtime.linking.Linker;
import vlift.runtime.linking.Model;
import vlift.runtime.linking.Target;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Step;

/** Files.newDirectoryStream, for the JDK's own walks. The program may count on the real stream's further abilities. */
final class ListingModel implements Model {
    @Override
    public boolean needsCallerFrame() {
        return true;
    }

    @Override
    public Object call(Target target, Object[] arguments) {
        boolean isWalk = Strand.frame() != null && Strand.frame().isPlatform();
        return new Step() {
            @Override
            public Object apply(Object[] folder) {
                if (!isWalk || Names.textOf(folder[0]) == null) {
                    return Foreign.call(target, folder);
                }
                Target opening = Linker.exact(Listing.class, "of",
                        "(Ljava/nio/file/Path;Ljava/lang/Object;)".concat(Listing.class.descriptorString()));
                return CompoundModel.lifted(opening, new Object[] {folder[0], Disk.token()});
            }
        }.each(arguments);
    }
}
