package vlift.runtime.state;

import vlift.runtime.contexts.Context;
import vlift.runtime.jni.Native;

/** Writes the trace of VBlocks. The last one that began waits here, since its context may still shrink. */
public final class BlockTrace {
    /** Of the traced methods' names; null if the run has no trace. */
    String[] prefixes;
    private int openBlock;
    private Context openContext;

    /** The prefixes are separated by commas; with none, every method is traced. */
    public void open(String path, String traced) {
        Native.traceOpen(path);
        prefixes = traced == null || traced.isEmpty() ? new String[] {""} : traced.split(",");
    }

    public boolean covers(String method) {
        for (String prefix : prefixes) {
            if (method.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    public void enter(String method, boolean guaranteed) {
        flush();
        Native.traceEnter(method, guaranteed);
    }

    public void begin(int block, Context context) {
        flush();
        openBlock = block;
        openContext = context;
    }

    /** The open VBlock runs for just these configurations after all. */
    public void shrink(Context context) {
        openContext = context;
    }

    public void leave() {
        flush();
        Native.traceLeave();
    }

    /** Writes the last VBlock that began. */
    public void flush() {
        if (openContext != null) {
            Native.traceBlock(openBlock, openContext.node());
            openContext = null;
        }
    }
}
