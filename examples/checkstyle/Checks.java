import com.puppycrawl.tools.checkstyle.Checker;
import com.puppycrawl.tools.checkstyle.DefaultConfiguration;
import com.puppycrawl.tools.checkstyle.ModuleFactory;
import com.puppycrawl.tools.checkstyle.PackageObjectFactory;
import com.puppycrawl.tools.checkstyle.TreeWalker;
import com.puppycrawl.tools.checkstyle.api.AuditEvent;
import com.puppycrawl.tools.checkstyle.api.AuditListener;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import java.io.File;
import java.util.List;
import vlift.Conditional;

/** Unmodified Checkstyle on one source file, with each of twenty checks as an option. */
public class Checks implements AuditListener {
    @Conditional static boolean AVOID_STAR_IMPORT = Boolean.getBoolean("AVOID_STAR_IMPORT");
    @Conditional static boolean UNUSED_IMPORTS = Boolean.getBoolean("UNUSED_IMPORTS");
    @Conditional static boolean REDUNDANT_IMPORT = Boolean.getBoolean("REDUNDANT_IMPORT");
    @Conditional static boolean NEED_BRACES = Boolean.getBoolean("NEED_BRACES");
    @Conditional static boolean EMPTY_CATCH_BLOCK = Boolean.getBoolean("EMPTY_CATCH_BLOCK");
    @Conditional static boolean MAGIC_NUMBER = Boolean.getBoolean("MAGIC_NUMBER");
    @Conditional static boolean MISSING_SWITCH_DEFAULT = Boolean.getBoolean("MISSING_SWITCH_DEFAULT");
    @Conditional static boolean FALL_THROUGH = Boolean.getBoolean("FALL_THROUGH");
    @Conditional static boolean STRING_LITERAL_EQUALITY = Boolean.getBoolean("STRING_LITERAL_EQUALITY");
    @Conditional static boolean SIMPLIFY_BOOLEAN_RETURN = Boolean.getBoolean("SIMPLIFY_BOOLEAN_RETURN");
    @Conditional static boolean MEMBER_NAME = Boolean.getBoolean("MEMBER_NAME");
    @Conditional static boolean METHOD_NAME = Boolean.getBoolean("METHOD_NAME");
    @Conditional static boolean CONSTANT_NAME = Boolean.getBoolean("CONSTANT_NAME");
    @Conditional static boolean VISIBILITY_MODIFIER = Boolean.getBoolean("VISIBILITY_MODIFIER");
    @Conditional static boolean MODIFIER_ORDER = Boolean.getBoolean("MODIFIER_ORDER");
    @Conditional static boolean ARRAY_TYPE_STYLE = Boolean.getBoolean("ARRAY_TYPE_STYLE");
    @Conditional static boolean UPPER_ELL = Boolean.getBoolean("UPPER_ELL");
    @Conditional static boolean WHITESPACE_AFTER = Boolean.getBoolean("WHITESPACE_AFTER");
    @Conditional static boolean HIDDEN_FIELD = Boolean.getBoolean("HIDDEN_FIELD");
    @Conditional static boolean EQUALS_HASH_CODE = Boolean.getBoolean("EQUALS_HASH_CODE");

    static void addChecks(TreeWalker walker) throws CheckstyleException {
        add(walker, AVOID_STAR_IMPORT, "AvoidStarImport");
        add(walker, UNUSED_IMPORTS, "UnusedImports");
        add(walker, REDUNDANT_IMPORT, "RedundantImport");
        add(walker, NEED_BRACES, "NeedBraces");
        add(walker, EMPTY_CATCH_BLOCK, "EmptyCatchBlock");
        add(walker, MAGIC_NUMBER, "MagicNumber");
        add(walker, MISSING_SWITCH_DEFAULT, "MissingSwitchDefault");
        add(walker, FALL_THROUGH, "FallThrough");
        add(walker, STRING_LITERAL_EQUALITY, "StringLiteralEquality");
        add(walker, SIMPLIFY_BOOLEAN_RETURN, "SimplifyBooleanReturn");
        add(walker, MEMBER_NAME, "MemberName");
        add(walker, METHOD_NAME, "MethodName");
        add(walker, CONSTANT_NAME, "ConstantName");
        add(walker, VISIBILITY_MODIFIER, "VisibilityModifier");
        add(walker, MODIFIER_ORDER, "ModifierOrder");
        add(walker, ARRAY_TYPE_STYLE, "ArrayTypeStyle");
        add(walker, UPPER_ELL, "UpperEll");
        add(walker, WHITESPACE_AFTER, "WhitespaceAfter");
        add(walker, HIDDEN_FIELD, "HiddenField");
        add(walker, EQUALS_HASH_CODE, "EqualsHashCode");
    }

    static void add(TreeWalker walker, boolean isOn, String name) throws CheckstyleException {
        if (isOn) {
            DefaultConfiguration check = new DefaultConfiguration(name);
            check.addAttribute("id", name); // settles the order of findings in one place
            walker.setupChild(check);
        }
    }

    public static void main(String[] arguments) throws CheckstyleException {
        ModuleFactory factory = new PackageObjectFactory(Checker.class.getPackageName(),
                Checker.class.getClassLoader());
        TreeWalker walker = new TreeWalker();
        walker.setModuleFactory(factory);
        walker.configure(new DefaultConfiguration("TreeWalker"));
        addChecks(walker);

        Checker checker = new Checker();
        checker.setModuleFactory(factory);
        checker.setLocaleLanguage("en");
        checker.configure(new DefaultConfiguration("Checker"));
        checker.addListener(new Checks());
        checker.addFileSetCheck(walker);
        checker.process(List.of(new File(arguments[0])));
    }

    @Override
    public void addError(AuditEvent event) {
        System.out.println("line " + event.getLine() + ": " + event.getMessage());
    }

    @Override
    public void addException(AuditEvent event, Throwable problem) {
        System.out.println(problem);
    }

    @Override
    public void auditStarted(AuditEvent event) {}

    @Override
    public void auditFinished(AuditEvent event) {}

    @Override
    public void fileStarted(AuditEvent event) {}

    @Override
    public void fileFinished(AuditEvent event) {}
}
