package vlift.junit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Which tests of a class are to run. It is given as pairs of words, such as "exclude" and a glob. */
final class Selection {
    final List<String> tags = new ArrayList<>();
    final List<String> excludedTags = new ArrayList<>();

    /** Classes that the user has named, whole or as Class#method. */
    private final List<String> named = new ArrayList<>();
    private final List<String> found = new ArrayList<>();
    private final List<String> includes = new ArrayList<>();
    private final List<String> excludes = new ArrayList<>();
    private boolean picksMethods;
    /** While only some of a class runs: the tests that do, or those that do not. */
    private Collection<String> piece = List.of();
    private boolean isPieceLeftOut;

    Selection(String[] words, int first) {
        for (int i = first; i < words.length; i += 2) {
            List<String> list = switch (words[i]) {
                case "tag" -> tags;
                case "exclude-tag" -> excludedTags;
                case "include" -> includes;
                case "exclude" -> excludes;
                default -> named;
            };
            list.add(words[i + 1]);
            picksMethods |= list == includes || list == excludes || list == named && words[i + 1].contains("#");
        }
    }

    /** Empty for whole classes. */
    void keepTo(Collection<String> tests, boolean allBut) {
        piece = tests;
        isPieceLeftOut = allBut;
    }

    /**
     * The tests to run, if they have run before in this JVM and their order does not matter; else null. Making just
     * these is much faster than finding all of a class.
     */
    Collection<String> known() {
        return Outcomes.listener != null && !isPieceLeftOut ? piece : null;
    }

    /** Whether {@link #admits} can say no. */
    boolean picksMethods() {
        return picksMethods || !piece.isEmpty();
    }

    boolean picksTags() {
        return !tags.isEmpty() || !excludedTags.isEmpty();
    }

    /** For a test that was found through the class {@code holder}, which may be a suite or an enclosing class. */
    boolean admits(String holder, String className, String method) {
        if (!picksMethods()) {
            return true;
        }
        String bare = method.indexOf('[') > 0 ? method.substring(0, method.indexOf('[')) : method;
        return (!picksMethods || isAskedFor(holder, className, method, bare))
                && (piece.isEmpty() || piece.contains(className + "#" + bare) != isPieceLeftOut);
    }

    private boolean isAskedFor(String holder, String className, String method, String bare) {
        String[] names = {holder, className, holder + "#" + bare, className + "#" + bare, className + "#" + method};
        return isNamed(holder, bare) && (includes.isEmpty() || matchesAny(includes, names))
                && !matchesAny(excludes, names);
    }

    private boolean isNamed(String holder, String method) {
        String test = holder + "#" + method;
        if (named.contains(test)) {
            if (!found.contains(test)) {
                found.add(test);
            }
            return true;
        }
        return named.contains(holder) || firstMissing(holder, List.of()) == null;
    }

    private String firstMissing(String holder, List<String> present) {
        for (String each : named) {
            if (each.startsWith(holder + "#") && !present.contains(each)) {
                return each.substring(holder.length() + 1);
            }
        }
        return null;
    }

    /** After a class has run: what the user has asked of it in vain, or null. */
    String complaintAbout(String className, boolean hasTests) {
        String method = firstMissing(className, found);
        if (!hasTests) {
            return method != null || named.contains(className) ? "it holds no test" : null;
        }
        return method == null ? null : "it has no test named " + method;
    }

    /** For a test with these tags, where the framework does not choose by itself. */
    boolean admitsTags(List<String> own) {
        return (tags.isEmpty() || sharesAny(tags, own)) && !sharesAny(excludedTags, own);
    }

    private static boolean sharesAny(List<String> some, List<String> others) {
        return !java.util.Collections.disjoint(some, others);
    }

    private static boolean matchesAny(List<String> globs, String[] names) {
        for (String glob : globs) {
            for (String name : names) {
                if (matches(glob, name)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** After a mismatch, only the last star needs to take one character more. */
    private static boolean matches(String glob, String name) {
        int at = 0;
        int star = -1;
        int starTook = 0;
        for (int i = 0; i < name.length() || at < glob.length();) {
            if (at < glob.length() && glob.charAt(at) == '*') {
                star = ++at;
                starTook = i;
            } else if (at < glob.length() && i < name.length()
                    && (glob.charAt(at) == '?' || glob.charAt(at) == name.charAt(i))) {
                at++;
                i++;
            } else if (star >= 0 && starTook < name.length()) {
                at = star;
                i = ++starTook;
            } else {
                return false;
            }
        }
        return true;
    }
}
