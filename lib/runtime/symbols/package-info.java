/** Reads names and descriptions, and resolves them as the JVM would. Nothing here knows of configurations. */
package vlift.runtime.symbols;
