/**
 * Running lifted code: companions, their methods and sites, and the frames that schedule paths.
 *
 * <p>The paths of a frame have disjoint contexts. When it returns, the running context is the one it began with, less
 * what threw, exited or was dropped.
 */
package vlift.runtime.frames;
