package axp.executive.rms;

import axp.executive.rms.disk.DiskFile;

/** A file whose bytes mean themselves. */
record HostBytes(DiskFile file) implements ByteStream {
    @Override
    public int read(long position, byte[] into, int offset, int length) {
        return file.read(position, into, offset, length);
    }

    @Override
    public void write(long position, byte[] from, int offset, int length) {
        file.write(position, from, offset, length);
    }

    @Override
    public long size() {
        return file.size();
    }

    @Override
    public void resize(long size) {
        file.resize(size);
    }

    @Override
    public void close() {
        file.close();
    }
}
