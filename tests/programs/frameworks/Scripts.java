// Groovy and Rhino compile scripts to classes, BeanShell interprets one, and each meets options.
// jars: groovy-all asm-all antlr commons-cli js bsh
import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;

public class Scripts {
    @Conditional
    static boolean FEWER = Boolean.getBoolean("FEWER");
    @Conditional
    static boolean EXTRA = Boolean.getBoolean("EXTRA");
    @Conditional
    static boolean DOUBLE = Boolean.getBoolean("DOUBLE");

    public static boolean extra() {
        return EXTRA;
    }

    public static void main(String[] args) throws ScriptException {
        Binding binding = new Binding();
        binding.setVariable("count", FEWER ? 3 : 4);
        String evens = "def evens = (1..count).collect { it * 2 }; if (Scripts.extra()) evens << 9; evens.join('-')";
        System.out.println(new GroovyShell(binding).evaluate(evens));

        Context rhino = Context.enter();
        rhino.setOptimizationLevel(9);
        Scriptable scope = rhino.initStandardObjects();
        scope.put("count", scope, FEWER ? 3 : 4);
        String product = "function f(n) { return n < 2 ? 1 : n * f(n - 1); } f(count) + ' ' + Packages.Scripts.extra()";
        System.out.println(Context.toString(rhino.evaluateString(scope, product, "product", 1, null)));

        ScriptEngine shell = new ScriptEngineManager().getEngineByName("beanshell");
        shell.put("step", DOUBLE ? 2 : 1);
        System.out.println(shell.eval("int sum = 0; for (int i = 0; i < 3; i++) sum += step; sum"));
    }
}
