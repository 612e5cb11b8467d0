/**
 * Runs a suite's mutants one at a time as plain code, for lib/run/replay.c. It uses no other part of the runtime.
 *
 * <p>A mutant <em>infects</em> a test if the test comes to its place with operands for which it makes a difference.
 * It is <em>in step</em> while the static state is what the unchanged program has at that point of the suite. A test
 * that it does not infect has the unchanged outcome then, and leaves it in step; every other test is run.
 */
package vlift.runtime.replay;
