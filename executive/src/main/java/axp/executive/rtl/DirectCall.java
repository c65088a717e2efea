package axp.executive.rtl;

import axp.cpu.isa.Register;
import axp.executive.memory.GuestMemory;
import axp.executive.process.GuestThread;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;

/**
 * A routine as one method handle from registers to R0, which boxes nothing. It takes milliseconds to make, so only a
 * routine that has been called often gets one, and only if it deals in integers alone.
 */
final class DirectCall {
    private final MethodHandle handle;

    private DirectCall(MethodHandle handle) {
        this.handle = handle;
    }

    /** Null if a parameter or the result is of another kind. */
    static DirectCall of(Method method, Form form) {
        Class<?> result = method.getReturnType();
        if (result != void.class && result != int.class && result != long.class && result != boolean.class) {
            return null;
        }
        try {
            MethodHandle routine = MethodHandles.lookup().unreflect(method);
            int index = 0;
            for (int i = 0; i < method.getParameterCount(); i++) {
                Class<?> type = method.getParameterTypes()[i];
                if (type == int.class || type == long.class) {
                    MethodHandle argument =
                            MethodHandles.insertArguments(own("argument", long.class, int.class), 1, index++);
                    MethodType narrowed = MethodType.methodType(type, GuestThread.class);
                    routine = MethodHandles.filterArguments(
                            routine, i, MethodHandles.explicitCastArguments(argument, narrowed));
                } else if (type == GuestMemory.class) {
                    routine = MethodHandles.filterArguments(routine, i, own("memory", GuestMemory.class));
                } else if (type == Form.class) {
                    MethodHandle constant = MethodHandles.constant(Form.class, form);
                    routine = MethodHandles.filterArguments(
                            routine, i, MethodHandles.dropArguments(constant, 0, GuestThread.class));
                } else if (type != GuestThread.class) {
                    return null;
                }
            }
            MethodHandle call = MethodHandles.permuteArguments(
                    routine, MethodType.methodType(result, GuestThread.class), new int[method.getParameterCount()]);
            // A routine that returns nothing is taken to return the R0 that it leaves.
            return new DirectCall(
                    result == void.class
                            ? MethodHandles.foldArguments(r0(), call)
                            : MethodHandles.explicitCastArguments(
                                    call, MethodType.methodType(long.class, GuestThread.class)));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(method.toString(), e);
        }
    }

    /** Returns the new R0. */
    long call(GuestThread caller) {
        try {
            return (long) handle.invokeExact(caller);
        } catch (RuntimeException | Error passing) {
            throw passing;
        } catch (Throwable undeclared) {
            throw new IllegalStateException(undeclared);
        }
    }

    static long r0Of(GuestThread caller) {
        return caller.cpu().registers[Register.R0];
    }

    private static MethodHandle r0() throws ReflectiveOperationException {
        return MethodHandles.lookup()
                .findStatic(DirectCall.class, "r0Of", MethodType.methodType(long.class, GuestThread.class));
    }

    /** A method of the calling thread. */
    private static MethodHandle own(String name, Class<?> result, Class<?>... parameters)
            throws ReflectiveOperationException {
        return MethodHandles.lookup().findVirtual(GuestThread.class, name, MethodType.methodType(result, parameters));
    }
}
