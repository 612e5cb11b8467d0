/**
 * Files as conditional values (docs/files.md). {@code Disk} has each path whose state differs between live
 * configurations. What is really at such a path is only the version that was last shown there, so any other code that
 * may look at files must come after {@code Reach.settleFiles}.
 */
package vlift.runtime.models.files;
