package axp.cpu.jit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.SIPUSH;

import axp.cpu.core.Cpu;
import java.lang.reflect.Method;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** The method being written: its local variables, and shorthands for common bytecode. */
final class Code {
    // The first locals are the parameters of Translation.run.
    static final int CPU = 1;
    static final int HIT_TABLE = 2;
    static final int BUDGET = 4;
    /** What to return if the instruction under way throws. */
    static final int RESUME = 5;

    static final int REGISTER_FILE = 7;
    private static final int FIRST_FREE = 8;

    final MethodVisitor method;
    private int nextLocal = FIRST_FREE;
    private int inlinedBytes;

    Code(MethodVisitor method) {
        this.method = method;
    }

    int newLongLocal() {
        nextLocal += 2;
        return nextLocal - 2;
    }

    /** An estimate of the bytecode that HotSpot will inline into this method. */
    int inlinedBytes() {
        return inlinedBytes;
    }

    Code expectInlined(int bytes) {
        inlinedBytes += bytes;
        return this;
    }

    Code op(int opcode) {
        method.visitInsn(opcode);
        return this;
    }

    Code local(int opcode, int slot) {
        method.visitVarInsn(opcode, slot);
        return this;
    }

    Code loadLong(int slot) {
        return local(LLOAD, slot);
    }

    Code storeLong(int slot) {
        return local(LSTORE, slot);
    }

    Code pushInt(int value) {
        if (value >= -1 && value <= 5) {
            op(ICONST_0 + value);
        } else if (value == (short) value) {
            method.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
        } else {
            method.visitLdcInsn(value);
        }
        return this;
    }

    Code pushLong(long value) {
        if (value == 0 || value == 1) {
            return op(LCONST_0 + (int) value);
        }
        if (value == (byte) value) {
            return pushInt((int) value).op(I2L);
        }
        method.visitLdcInsn(value);
        return this;
    }

    Code add(long value) {
        return value == 0 ? this : pushLong(value).op(LADD);
    }

    Code cpu() {
        return local(ALOAD, CPU);
    }

    Code cpuField(String name, Class<?> type) {
        cpu().method.visitFieldInsn(GETFIELD, Type.getInternalName(Cpu.class), name, Type.getDescriptor(type));
        return this;
    }

    Code call(Method function) {
        return callStatic(function.getDeclaringClass(), function.getName(), Type.getMethodDescriptor(function));
    }

    Code callStatic(Class<?> holder, String name, String descriptor) {
        method.visitMethodInsn(INVOKESTATIC, Type.getInternalName(holder), name, descriptor, false);
        return this;
    }

    Code callVirtual(Class<?> holder, String name, String descriptor) {
        method.visitMethodInsn(INVOKEVIRTUAL, Type.getInternalName(holder), name, descriptor, false);
        return this;
    }

    Code jump(int opcode, Label target) {
        method.visitJumpInsn(opcode, target);
        return this;
    }

    Code mark(Label label) {
        method.visitLabel(label);
        return this;
    }
}
