package org.phasemark.design.sirius;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;

/** Calls the public API of bundles that this one is not compiled against. */
final class ReflectiveCalls {
    private ReflectiveCalls() {}

    static Class<?> type(String bundle, String nameInBundle) {
        try {
            return Platform.getBundle(bundle).loadClass(bundle + "." + nameInBundle);
        } catch (ClassNotFoundException missing) {
            throw unsupported(nameInBundle, missing);
        }
    }

    static Object create(Class<?> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException missing) {
            throw unsupported(type.getSimpleName(), missing);
        }
    }

    /** The value of the constant INSTANCE. */
    static Object instance(String bundle, String nameInBundle) {
        return constant(type(bundle, nameInBundle), "INSTANCE");
    }

    static Object constant(Class<?> type, String name) {
        try {
            return type.getField(name).get(null);
        } catch (ReflectiveOperationException missing) {
            throw unsupported(type.getSimpleName() + "." + name, missing);
        }
    }

    /** Calls the method that takes these arguments, none of them null; a static one if the receiver is a class. */
    static Object call(Object receiver, String name, Object... arguments) {
        Class<?> type = receiver instanceof Class<?> given ? given : receiver.getClass();
        Method method = Arrays.stream(type.getMethods())
                .filter(each -> each.getName().equals(name) && takes(each, arguments) && each.trySetAccessible())
                .findFirst()
                .orElseThrow(() -> unsupported(type.getSimpleName() + "." + name, null));
        try {
            return method.invoke(receiver, arguments);
        } catch (InvocationTargetException thrown) {
            throw thrown.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(thrown.getCause());
        } catch (IllegalAccessException hidden) {
            throw unsupported(name, hidden);
        }
    }

    /** A listener that is told the argument of each call of one method. All calls return false or null. */
    static Object implement(Class<?> type, String name, Consumer<Object> body) {
        Object identity = new Object();
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.getName().equals("equals") ? proxy == arguments[0] : method.invoke(identity, arguments);
            }
            if (method.getName().equals(name)) {
                body.accept(arguments[0]);
            }
            return method.getReturnType() == boolean.class ? false : null;
        });
    }

    private static boolean takes(Method method, Object[] arguments) {
        MethodType boxed =
                MethodType.methodType(void.class, method.getParameterTypes()).wrap();
        return boxed.parameterCount() == arguments.length
                && IntStream.range(0, arguments.length)
                        .allMatch(i -> boxed.parameterType(i).isInstance(arguments[i]));
    }

    private static IllegalStateException unsupported(String what, Exception cause) {
        return new IllegalStateException("This version of Sirius lacks " + what, cause);
    }
}
