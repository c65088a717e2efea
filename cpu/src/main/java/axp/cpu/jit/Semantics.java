package axp.cpu.jit;

import axp.cpu.arithmetic.ByteOps;
import axp.cpu.arithmetic.FloatMoves;
import axp.cpu.arithmetic.IeeeOps;
import axp.cpu.arithmetic.IntegerOps;
import axp.cpu.arithmetic.MultimediaOps;
import axp.cpu.arithmetic.VaxOps;
import axp.cpu.isa.Opcode;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the function that an operate instruction is named after, so that both engines call the same one. */
final class Semantics {
    private final Map<String, Method> byName = new HashMap<>();

    Semantics() {
        for (Class<?> holder : List.of(
                IntegerOps.class, ByteOps.class, MultimediaOps.class, IeeeOps.class, VaxOps.class, FloatMoves.class)) {
            for (Method method : holder.getDeclaredMethods()) {
                if (Modifier.isPublic(method.getModifiers())) {
                    byName.put(method.getName(), method);
                }
            }
        }
    }

    Method of(Opcode opcode) {
        return named(opcode.mnemonic().replace("/v", "V"));
    }

    Method named(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }
}
