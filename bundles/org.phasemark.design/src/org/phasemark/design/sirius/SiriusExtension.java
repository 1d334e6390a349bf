package org.phasemark.design.sirius;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.IExecutableExtensionFactory;

/**
 * An extension of Sirius or GMF, whose interfaces this bundle cannot implement. A subclass is named in plugin.xml, and
 * has a public method for each method of those interfaces that it wants to answer. The others return false or null.
 */
public abstract class SiriusExtension implements IExecutableExtensionFactory {
    private final String bundle;
    private final List<String> interfaces;

    /** @param interfaces their names, without that of the bundle in front */
    protected SiriusExtension(String bundle, String... interfaces) {
        this.bundle = bundle;
        this.interfaces = List.of(interfaces);
    }

    @Override
    public final Object create() {
        Class<?>[] types = interfaces().toArray(Class<?>[]::new);
        return Proxy.newProxyInstance(types[0].getClassLoader(), types, (proxy, method, arguments) -> {
            if (method.getName().equals("equals")) {
                return proxy == arguments[0];
            }
            if (Arrays.stream(getClass().getMethods())
                    .anyMatch(own -> own.getName().equals(method.getName()))) {
                return ReflectiveCalls.call(this, method.getName(), arguments == null ? new Object[0] : arguments);
            }
            return method.getReturnType() == boolean.class ? false : null;
        });
    }

    /** The class loader of the first must know the others. */
    protected List<Class<?>> interfaces() {
        return interfaces.stream()
                .<Class<?>>map(name -> ReflectiveCalls.type(bundle, name))
                .toList();
    }
}
