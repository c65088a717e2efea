package axp.cpu.jit;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import axp.cpu.arithmetic.ArithmeticTrap;
import axp.cpu.core.Cpu;
import axp.cpu.isa.Format;
import axp.cpu.isa.Instruction;
import axp.cpu.isa.Register;
import axp.cpu.memory.MemoryFault;
import axp.cpu.memory.PhysicalMemory;
import java.lang.invoke.MethodHandles;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/** Writes the class of a region: its skeleton, and the flow of control between its nodes and out of it. */
final class RegionCompiler {
    /** HotSpot compiles no method over 8,000 bytes, and stops inlining into one when the total reaches that. */
    private static final int MOST_BYTES = 7800;

    private static final String BASE = Type.getInternalName(Translation.class);
    private static final String REGISTERS = "REGISTERS";

    private final Region region;
    private final Semantics semantics;
    private final String name;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String first, String second) {
            // Only the two kinds of exception ever meet, and ASM would load classes to find this out.
            return "java/lang/RuntimeException";
        }
    };
    private final Code code;
    private final GuestState state;
    private final OperateEmitter operates;
    private final MemoryEmitter memory;
    private final Label[] labels;
    private final Label exit = new Label();

    RegionCompiler(Region region, Semantics semantics, MissLog misses, PhysicalMemory physical) {
        this.region = region;
        this.semantics = semantics;
        name = BASE + "_" + Long.toHexString(region.entry().block.pc());
        writer.visit(V17, ACC_FINAL, name, null, BASE, null);
        code = new Code(writer.visitMethod(0, "run", "(" + Type.getDescriptor(Cpu.class) + "J)J", null, null));
        state = new GuestState(code);
        operates = new OperateEmitter(code, state, semantics);
        memory = new MemoryEmitter(code, state, semantics, misses, physical);
        labels = new Label[region.nodes().size()];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = new Label();
        }
    }

    /** The class file, or null if the region is too large. */
    byte[] compile() {
        RegisterPlan.apply(region);
        if (emitRun() + code.inlinedBytes() > MOST_BYTES) {
            return null;
        }
        code.method.visitMaxs(0, 0);
        emitInitializers();
        return writer.toByteArray();
    }

    /** Returns the method's size in bytes. */
    private int emitRun() {
        Label abandon = new Label();
        Label end = new Label();
        code.method.visitTryCatchBlock(labels[0], abandon, abandon, Type.getInternalName(MemoryFault.class));
        code.method.visitTryCatchBlock(labels[0], abandon, abandon, Type.getInternalName(ArithmeticTrap.class));
        code.method.visitFieldInsn(GETSTATIC, name, REGISTERS, "[J");
        code.local(ASTORE, Code.REGISTER_FILE);
        code.cpuField("budget", int.class).local(ISTORE, Code.BUDGET);
        code.pushLong(0).storeLong(Code.RESUME);
        state.load(region.entry().loaded);
        for (Node node : region.nodes()) {
            emit(node);
        }
        code.mark(abandon).op(POP);
        code.mark(exit).cpu().local(ILOAD, Code.BUDGET);
        code.method.visitFieldInsn(PUTFIELD, Type.getInternalName(Cpu.class), "budget", "I");
        code.loadLong(Code.RESUME).op(LRETURN).mark(end);
        return end.getOffset();
    }

    private void emit(Node node) {
        code.mark(labels[node.index]);
        state.enter(node.loaded);
        if (node.index == 0 || node.isLoopHeader) {
            // No path runs an instruction twice without passing one of these checks.
            state.checkpoint(node.block.pc() | Translation.INTERPRET);
            code.local(ILOAD, Code.BUDGET).pushInt(region.size());
            code.callStatic(Translation.class, "requireBudget", "(II)V").expectInlined(10);
        }
        memory.beginNode(node);
        int straight = node.last().transfersControl() ? node.size - 1 : node.size;
        for (int i = 0; i < straight; i++) {
            Instruction instruction = node.block.instruction(i);
            if (MemoryEmitter.accessesMemory(instruction)) {
                memory.emit(i);
            } else if (!instruction.isHint()) {
                operates.emit(instruction, node.block.addressOf(i));
            }
            state.countInstruction();
        }
        if (straight < node.size) {
            state.countInstruction();
            emitTransfer(node, node.last());
        } else {
            boolean interpret =
                    node.size < node.block.size() && !Region.canTranslate(node.block.instruction(node.size));
            goTo(node.next, node.end() | (interpret ? Translation.INTERPRET : Translation.CONTINUE));
        }
    }

    private void emitTransfer(Node node, Instruction transfer) {
        long target = transfer.target(node.end() - Instruction.BYTES);
        switch (transfer.opcode().format()) {
            case LINK_BRANCH -> {
                link(node);
                goTo(node.taken, target);
            }
            case JUMP -> emitJump(node, transfer);
            default -> emitBranch(node, transfer, target);
        }
    }

    private void emitBranch(Node node, Instruction branch, long target) {
        Label notTaken = new Label();
        state.publish();
        state.push(branch.a());
        if (branch.opcode().format() == Format.FLOAT_BRANCH) {
            code.call(semantics.named("sign")).expectInlined(20);
        }
        Conditions.jumpUnless(code, branch.opcode().condition(), notTaken);
        long loaded = state.loaded();
        goTo(node.taken, target);
        code.mark(notTaken);
        state.enter(loaded);
        goTo(node.next, node.end());
    }

    private void emitJump(Node node, Instruction jump) {
        state.push(jump.b()).pushLong(-Instruction.BYTES).op(LAND).storeLong(Code.RESUME);
        link(node);
        state.publish();
        if (node.taken == null) {
            code.jump(GOTO, exit);
            return;
        }
        Label expected = new Label();
        code.loadLong(Code.RESUME).pushLong(node.expectedTarget).op(LCMP).jump(IFEQ, expected);
        code.jump(GOTO, exit).mark(expected);
        goTo(node.taken, node.expectedTarget);
    }

    private void link(Node node) {
        if (node.last().c() != Register.SINK) {
            code.pushLong(node.end());
            state.pop(node.last().c());
        }
    }

    private void goTo(Node successor, long address) {
        state.publish();
        if (successor == null) {
            code.pushLong(address).storeLong(Code.RESUME).jump(GOTO, exit);
        } else {
            state.load(successor.loaded);
            code.jump(GOTO, labels[successor.index]);
        }
    }

    /** The register file is class data in a static final field, so HotSpot knows its length and checks no index. */
    private void emitInitializers() {
        writer.visitField(ACC_STATIC | ACC_FINAL, REGISTERS, "[J", null, null);
        Code initializer = new Code(writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null));
        initializer.callStatic(MethodHandles.class, "lookup", "()Ljava/lang/invoke/MethodHandles$Lookup;");
        initializer.method.visitLdcInsn("_");
        initializer.method.visitLdcInsn(Type.getType(long[].class));
        initializer.callStatic(
                MethodHandles.class,
                "classData",
                "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;");
        initializer.method.visitTypeInsn(CHECKCAST, "[J");
        initializer.method.visitFieldInsn(PUTSTATIC, name, REGISTERS, "[J");
        initializer.op(RETURN).method.visitMaxs(0, 0);

        Code constructor = new Code(writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null));
        constructor.local(ALOAD, 0).method.visitMethodInsn(INVOKESPECIAL, BASE, "<init>", "()V", false);
        constructor.op(RETURN).method.visitMaxs(0, 0);
    }
}
