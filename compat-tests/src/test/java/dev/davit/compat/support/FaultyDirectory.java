package dev.davit.compat.support;

import java.io.IOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexOutput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;

/** A directory on the heap that can fail at any chosen step, and that knows what a power cut would leave of it. */
public final class FaultyDirectory extends FilterDirectory {
    /** How a fault goes on once it has struck. */
    public enum Fault {
        /** One step fails. */
        PASSING,
        /** Nothing more can be written, but files can be read and deleted. */
        DISK_FULL,
        /** Every later step fails. */
        DEVICE_GONE
    }

    private final Set<String> syncedFiles = new HashSet<>();
    private Set<String> syncedNames = Set.of();
    private Fault fault;
    private int stepsLeft;
    private boolean struck;

    public FaultyDirectory() {
        super(new ByteBuffersDirectory());
    }

    /** Lets so many steps succeed, and fails the next. */
    public synchronized void failAfter(int steps, Fault kind) {
        stepsLeft = steps;
        fault = kind;
        struck = false;
    }

    /** Ends the fault, and tells whether it had struck. */
    public synchronized boolean heal() {
        fault = null;
        return struck;
    }

    /** Returns the files whose bytes and names have both been synced. */
    public synchronized Directory afterPowerCut() throws IOException {
        Directory left = new ByteBuffersDirectory();
        for (String name : in.listAll()) {
            if (syncedFiles.contains(name) && syncedNames.contains(name)) {
                left.copyFrom(in, name, name, IOContext.DEFAULT);
            }
        }
        return left;
    }

    @Override
    public IndexOutput createOutput(String name, IOContext context) throws IOException {
        step(true);
        return faulty(in.createOutput(name, context));
    }

    @Override
    public IndexOutput createTempOutput(String prefix, String suffix, IOContext context) throws IOException {
        step(true);
        return faulty(in.createTempOutput(prefix, suffix, context));
    }

    @Override
    public synchronized void sync(Collection<String> names) throws IOException {
        step(true);
        syncedFiles.addAll(names);
    }

    @Override
    public synchronized void syncMetaData() throws IOException {
        step(true);
        syncedNames = Set.of(in.listAll());
    }

    @Override
    public synchronized void rename(String source, String target) throws IOException {
        step(true);
        in.rename(source, target);
        if (syncedFiles.remove(source)) {
            syncedFiles.add(target);
        }
    }

    @Override
    public synchronized void deleteFile(String name) throws IOException {
        step(false);
        in.deleteFile(name);
        syncedFiles.remove(name);
    }

    @Override
    public IndexInput openInput(String name, IOContext context) throws IOException {
        step(false);
        return in.openInput(name, context);
    }

    @Override
    public String[] listAll() throws IOException {
        step(false);
        return in.listAll();
    }

    @Override
    public long fileLength(String name) throws IOException {
        step(false);
        return in.fileLength(name);
    }

    private synchronized void step(boolean writes) throws IOException {
        if (fault == null || (fault == Fault.DISK_FULL && !writes)) {
            return;
        }
        if (struck ? fault != Fault.PASSING : stepsLeft-- == 0) {
            struck = true;
            throw new IOException(fault == Fault.DISK_FULL ? "No space left on device" : "Input/output error");
        }
    }

    /** A file has two steps of its own: its first block of bytes, and closing it. */
    private IndexOutput faulty(IndexOutput file) {
        return new FilterIndexOutput(file.toString(), file.getName(), file) {
            private boolean begun;

            @Override
            public void writeBytes(byte[] bytes, int offset, int length) throws IOException {
                if (!begun) {
                    begun = true;
                    step(true);
                }
                file.writeBytes(bytes, offset, length);
            }

            @Override
            public void close() throws IOException {
                file.close();
                step(true);
            }
        };
    }
}
