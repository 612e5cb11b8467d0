package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.dispatch.Concatenation;
import vlift.runtime.dispatch.PatternSwitch;
import vlift.runtime.dispatch.RecordMethods;
import vlift.runtime.frames.Site;
import vlift.runtime.linking.DynamicSite;
import vlift.runtime.linking.Lambda;
import vlift.runtime.symbols.Words;

/** The invokedynamic instructions of lifted code. */
public final class Dynamic {
    private Dynamic() {
    }

    @DontInline
    public static Object invoke(Object[] arguments, Sites sites, int index) {
        Site site = sites.all[index];
        if (site.link() == null) {
            site.linkTo(of(site.operand));
        }
        return site.check(((DynamicSite) site.link()).call(arguments));
    }

    private static DynamicSite of(String description) {
        Words words = new Words(description);
        return switch (words.text()) {
            case "lambda" -> Lambda.described(description);
            case "concat" -> new Concatenation(words);
            case "record" -> new RecordMethods(words);
            default -> new PatternSwitch(words);
        };
    }
}
