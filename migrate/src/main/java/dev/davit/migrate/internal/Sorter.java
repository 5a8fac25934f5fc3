package dev.davit.migrate.internal;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Groups records by a number, in bounded memory. Old indexes list documents under terms, and a backend needs terms under
 * documents. What does not fit the buffer goes to a temporary file in sorted runs, which are merged in one pass.
 */
public final class Sorter implements Closeable {
    private static final int BUFFER_SIZE = 16 << 20;
    private static final int WRITE_SIZE = 1 << 16;

    private final int bufferSize;
    private final List<Run> runs = new ArrayList<>();
    private ByteWriter records = new ByteWriter();
    /** Each buffered record's number above its place in the order of arrival, so that sorting these is stable. */
    private long[] order = new long[16];
    /** Where each buffered record starts, and where the last one ends. */
    private int[] starts = new int[17];

    private int count;
    private @Nullable FileChannel file;

    /** Receives the records of one number, in the order in which they were added. */
    @FunctionalInterface
    public interface Group {
        /** Takes one group. */
        void accept(int number, List<byte[]> records);
    }

    /** Creates an empty sorter. */
    public Sorter() {
        this(BUFFER_SIZE);
    }

    Sorter(int bufferSize) {
        this.bufferSize = bufferSize;
    }

    /** Adds a copy of a record. */
    public void add(int number, ByteWriter record) {
        if (count == order.length) {
            order = Arrays.copyOf(order, 2 * count);
            starts = Arrays.copyOf(starts, 2 * count + 1);
        }
        order[count] = (long) number << 32 | count;
        starts[++count] = records.bytes(record).size();
        if (records.size() + (long) count * (Long.BYTES + Integer.BYTES) > bufferSize) {
            spill();
        }
    }

    /** Gives every group, lowest number first. Call it once. */
    public void drain(Group action) {
        if (runs.isEmpty()) {
            drainBuffer(action);
            return;
        }
        spill();
        records = new ByteWriter();
        PriorityQueue<Run> queue = new PriorityQueue<>(
                Comparator.<Run>comparingInt(run -> run.number).thenComparingInt(run -> run.age));
        runs.stream().filter(Run::advance).forEach(queue::add);
        while (!queue.isEmpty()) {
            int number = queue.element().number;
            List<byte[]> group = new ArrayList<>();
            while (!queue.isEmpty() && queue.element().number == number) {
                Run run = queue.remove();
                for (int left = run.in.varInt(); left > 0; left--) {
                    group.add(run.in.bytes(run.in.varInt()));
                }
                if (run.advance()) {
                    queue.add(run);
                }
            }
            action.accept(number, group);
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private void drainBuffer(Group action) {
        Arrays.sort(order, 0, count);
        for (int i = 0; i < count; ) {
            int number = (int) (order[i] >> 32);
            List<byte[]> group = new ArrayList<>();
            for (; i < count && (int) (order[i] >> 32) == number; i++) {
                int arrival = (int) order[i];
                group.add(records.copy(starts[arrival], starts[arrival + 1]));
            }
            action.accept(number, group);
        }
        count = 0;
        records.clear();
    }

    private void spill() {
        try {
            if (file == null) {
                file = FileChannel.open(Files.createTempFile("davit-sort", null), READ, WRITE, DELETE_ON_CLOSE);
            }
            long start = file.position();
            OutputStream out = Channels.newOutputStream(file);
            ByteWriter pending = new ByteWriter();
            drainBuffer((number, group) -> {
                pending.int32(number).varInt(group.size());
                group.forEach(record -> pending.varInt(record.length).bytes(record));
                if (pending.size() > WRITE_SIZE) {
                    write(pending, out);
                }
            });
            write(pending, out);
            runs.add(new Run(new ByteReader(file, start, file.position()), runs.size()));
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private static void write(ByteWriter pending, OutputStream out) {
        try {
            pending.drainTo(out);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private static UncheckedIOException unwritable(IOException e) {
        return new UncheckedIOException(new IOException(
                "cannot write a temporary file in " + System.getProperty("java.io.tmpdir") + ": " + e.getMessage(), e));
    }

    private static final class Run {
        final ByteReader in;
        final int age;
        int number;

        Run(ByteReader in, int age) {
            this.in = in;
            this.age = age;
        }

        boolean advance() {
            boolean more = in.remaining() > 0;
            if (more) {
                number = in.int32();
            }
            return more;
        }
    }
}
