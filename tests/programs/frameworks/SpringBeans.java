// Spring wires beans that depend on options, and one option adds a proxy.
// jars: spring3-core spring3-beans spring3-context spring3-aop spring3-expression commons-logging cglib asm-all
// objenesis aopalliance
import java.util.logging.Level;
import java.util.logging.Logger;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;

public class SpringBeans {
    @Conditional
    static boolean HIGH_TAX = Boolean.getBoolean("HIGH_TAX");
    @Conditional
    static boolean REBATE = Boolean.getBoolean("REBATE");
    @Conditional
    static boolean ADVISED = Boolean.getBoolean("ADVISED");

    public interface Tax {
        int on(int price);
    }

    public static class Till {
        @Autowired
        Tax tax;
        @Value("#{2 + 3}")
        int fee;

        int total(int price) {
            return price + fee + tax.on(price) - (REBATE ? 3 : 0);
        }
    }

    public static class Wiring {
        @Bean
        public Tax tax() {
            return HIGH_TAX ? price -> price / 5 : price -> price / 10;
        }

        @Bean
        public Till till() {
            return new Till();
        }
    }

    static Tax advised(Tax tax) {
        ProxyFactory factory = new ProxyFactory();
        factory.setTarget(tax);
        factory.addInterface(Tax.class);
        factory.addAdvice((MethodInterceptor) call -> (int) call.proceed() + 1);
        return (Tax) factory.getProxy();
    }

    public static void main(String[] args) {
        Logger.getLogger("").setLevel(Level.OFF);
        try (AnnotationConfigApplicationContext beans = new AnnotationConfigApplicationContext()) {
            beans.registerBeanDefinition("wiring", new RootBeanDefinition(Wiring.class));
            beans.refresh();
            Tax tax = beans.getBean(Tax.class);
            System.out.println(beans.getBean(Till.class).total(200) + " " + (ADVISED ? advised(tax) : tax).on(50));
        }
    }
}
