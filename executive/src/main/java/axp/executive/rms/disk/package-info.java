/**
 * DKA0:, the guest's file system seen as an OpenVMS disk: names without letter case, versions, file identifiers, record
 * attributes and sharing. {@link axp.executive.rms.disk.Disk} is the way in.
 */
package axp.executive.rms.disk;
