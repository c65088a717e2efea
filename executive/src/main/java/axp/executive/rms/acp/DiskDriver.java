package axp.executive.rms.acp;

import axp.cpu.memory.AccessMode;
import axp.executive.io.Device;
import axp.executive.io.Devices;
import axp.executive.names.LogicalName;
import axp.executive.names.LogicalNames;
import axp.executive.process.GuestProcess;
import axp.executive.process.Kernel;
import axp.executive.rms.spec.DeviceSpec;
import axp.executive.rms.spec.DirectorySpec;
import java.util.Optional;

/** Makes DKA0: known to a machine, with the logical names that lead to it. */
public final class DiskDriver implements Devices.Driver {
    private DiskDriver() {}

    public static void install(Kernel kernel) {
        Devices.of(kernel).add(new DiskDriver());
        String device = DeviceSpec.DISK.name() + ":";
        define(kernel, "SYS$DISK", device);
        define(kernel, "SYS$SYSDEVICE", device);
        define(kernel, "SYS$SCRATCH", device + "[tmp]");
        define(kernel, "SYS$LOGIN", device + DirectorySpec.ofPath(kernel.files().workingDirectory()));
    }

    @Override
    public Optional<Device> find(GuestProcess process, String name) {
        return DeviceSpec.named(name).isDisk() ? Optional.of(new DiskDevice(process)) : Optional.empty();
    }

    private static void define(Kernel kernel, String name, String value) {
        LogicalNames.defineForSystem(kernel, LogicalName.of(name, AccessMode.EXECUTIVE, value));
    }
}
