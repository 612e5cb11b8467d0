/** What the barrier table says, as kinds and words. Whatever it does not list gets a kind that narrows. */
package vlift.runtime.rules;
