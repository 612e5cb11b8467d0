/**
 * TCP connections within the program, as conditional values (docs/sockets.md). The JDK's socket classes run lifted,
 * down to where they would ask the kernel. Descriptors, ports and the connections themselves are real; what is sent,
 * shut, closed and selected is the model's. Each descriptor has an overlay, so that other code makes it real by
 * reaching it.
 */
package vlift.runtime.models.net;
