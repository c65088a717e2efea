package axp.cpu.jit;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LAND;

import axp.cpu.core.Cpu;
import axp.cpu.isa.Format;
import axp.cpu.isa.Instruction;
import axp.cpu.isa.Opcode;
import axp.cpu.jit.AccessGroup.Member;
import axp.cpu.memory.HitTable;
import axp.cpu.memory.Mmu;
import axp.cpu.memory.PhysicalMemory;
import java.util.ArrayList;
import java.util.List;
import jdk.internal.misc.Unsafe;
import org.objectweb.asm.Type;

/**
 * Translates loads and stores. Normally a group of them makes one look-up in the hit table, leaving the region if it
 * misses, and then uses the host address. A group that has missed too often calls the MMU for each access instead.
 */
final class MemoryEmitter {
    /** Translated code reads this field. */
    static final Unsafe RAW = Unsafe.getUnsafe();

    private static final int LOOK_UP_BYTES = 62;
    private static final int MMU_ACCESS_BYTES = 110;
    private static final int CONVERSION_BYTES = 50;

    private final Code code;
    private final GuestState state;
    private final Semantics semantics;
    private final MissLog misses;
    private final PhysicalMemory physical;
    private final List<Integer> hostAddressLocals = new ArrayList<>();

    private Node node;
    private Member[] members;
    private int groupsInNode;

    MemoryEmitter(Code code, GuestState state, Semantics semantics, MissLog misses, PhysicalMemory physical) {
        this.physical = physical;
        this.code = code;
        this.state = state;
        this.semantics = semantics;
        this.misses = misses;
    }

    static boolean accessesMemory(Instruction instruction) {
        Format format = instruction.opcode().format();
        return isStore(instruction)
                || ((format == Format.LOAD || format == Format.FLOAT_LOAD) && !instruction.isHint());
    }

    static boolean isStore(Instruction instruction) {
        Format format = instruction.opcode().format();
        return format == Format.STORE || format == Format.FLOAT_STORE || format == Format.STORE_CONDITIONAL;
    }

    static boolean roundsAddress(Instruction instruction) {
        return instruction.opcode() == Opcode.LDQ_U || instruction.opcode() == Opcode.STQ_U;
    }

    void beginNode(Node next) {
        node = next;
        members = AccessGroup.find(next);
        groupsInNode = 0;
    }

    void emit(int index) {
        Instruction instruction = node.block.instruction(index);
        Member member = members[index];
        boolean direct = member != null && !misses.isTroubled(node.block.addressOf(member.group().leader));
        if (!direct || member.group().leader == index) {
            state.checkpoint(node.block.addressOf(index) | Translation.RETRY);
        }
        if (member == null) {
            lockedAccess(instruction);
        } else if (!direct) {
            accessThroughMmu(instruction);
        } else {
            if (member.group().leader == index) {
                lookUp(instruction, member);
            }
            directAccess(instruction, member);
        }
    }

    private void lookUp(Instruction leader, Member member) {
        AccessGroup group = member.group();
        if (groupsInNode == hostAddressLocals.size()) {
            hostAddressLocals.add(code.newLongLocal());
        }
        group.hostAddress = hostAddressLocals.get(groupsInNode++);
        code.loadLong(Code.HIT_TABLE).add(group.writes ? HitTable.WRITE_HALF : 0);
        pushAddress(leader).add(group.low - member.offset());
        if (misses.expectsPagesAtHome()) {
            code.op(DUP2).storeLong(group.hostAddress).pushLong(group.high - group.low - 1);
            code.callStatic(HitTable.class, "requireAtHome", "(JJJ)V").expectInlined(LOOK_UP_BYTES);
            code.loadLong(group.hostAddress)
                    .pushLong(physical.homeMask())
                    .op(LAND)
                    .add(physical.hostBase());
        } else {
            code.pushLong(group.high - group.low - 1);
            code.callStatic(HitTable.class, "hostAddress", "(JJJ)J").expectInlined(LOOK_UP_BYTES);
        }
        code.storeLong(group.hostAddress);
    }

    private void directAccess(Instruction instruction, Member member) {
        Width width = Width.of(instruction);
        code.method.visitFieldInsn(
                GETSTATIC, Type.getInternalName(MemoryEmitter.class), "RAW", Type.getDescriptor(Unsafe.class));
        code.op(ACONST_NULL).loadLong(member.group().hostAddress).add(member.offset() - member.group().low);
        if (isStore(instruction)) {
            pushStoredValue(instruction);
            if (width != Width.QUADWORD) {
                code.op(L2I);
            }
            code.callVirtual(Unsafe.class, "put" + width.javaName, "(Ljava/lang/Object;J" + width.descriptor + ")V");
            return;
        }
        code.callVirtual(Unsafe.class, "get" + width.javaName, "(Ljava/lang/Object;J)" + width.descriptor);
        if (width == Width.BYTE) {
            code.op(I2L).pushLong(0xFF).op(LAND);
        } else if (width == Width.WORD) {
            code.op(I2L);
        }
        finishLoad(instruction);
    }

    private void accessThroughMmu(Instruction instruction) {
        Width width = Width.of(instruction);
        code.cpuField("mmu", Mmu.class).expectInlined(MMU_ACCESS_BYTES);
        pushAddress(instruction);
        if (isStore(instruction)) {
            pushStoredValue(instruction);
            code.callVirtual(Mmu.class, "write" + width.mmuName, "(JJ)V");
        } else {
            code.callVirtual(Mmu.class, "read" + width.mmuName, width == Width.LONGWORD ? "(J)I" : "(J)J");
            finishLoad(instruction);
        }
    }

    private void lockedAccess(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        code.cpu().expectInlined(2 * MMU_ACCESS_BYTES);
        pushAddress(instruction).pushInt(opcode == Opcode.LDL_L || opcode == Opcode.STL_C ? Integer.BYTES : Long.BYTES);
        if (isStore(instruction)) {
            state.push(instruction.a()).callVirtual(Cpu.class, "storeConditional", "(JIJ)J");
        } else {
            code.callVirtual(Cpu.class, "loadLocked", "(JI)J");
        }
        state.pop(instruction.c());
    }

    private Code pushAddress(Instruction instruction) {
        state.pushB(instruction);
        return roundsAddress(instruction) ? code.pushLong(-Long.BYTES).op(LAND) : code;
    }

    /** Leaves a long, in the memory format. */
    private void pushStoredValue(Instruction instruction) {
        state.push(instruction.a());
        switch (instruction.opcode()) {
            case STS, STF -> convert(instruction).op(I2L);
            case STG -> convert(instruction);
            default -> {}
        }
    }

    /** Takes an int if a longword was read, and else a long. */
    private void finishLoad(Instruction instruction) {
        switch (instruction.opcode()) {
            case LDS, LDF, LDG -> convert(instruction);
            case LDL -> code.op(I2L);
            default -> {}
        }
        state.pop(instruction.c());
    }

    private Code convert(Instruction instruction) {
        return code.call(semantics.of(instruction.opcode())).expectInlined(CONVERSION_BYTES);
    }
}
