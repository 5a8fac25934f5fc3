package dev.davit.internal.transfer;

import dev.davit.error.StorageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/**
 * Bytes in compressed, numbered and checksummed frames. A reader uses no byte before its frame has been verified, and
 * reads none past the last frame, so other data may follow.
 *
 * <pre>
 * frame = int32 length, zlib data of that length, int32 CRC-32C of the frame's number (int32, from 0) and the data
 * end   = a frame of length 0
 * </pre>
 */
final class Frames {
    private static final int PLAIN_SIZE = 1 << 16;

    /** More than zlib makes of that many bytes, however badly they compress. */
    private static final int PACKED_SIZE = PLAIN_SIZE + 1024;

    private Frames() {}

    private static int checksum(int number, byte[] data, int length) {
        CRC32C crc = new CRC32C();
        crc.update(ByteBuffer.allocate(Integer.BYTES).putInt(number).array());
        crc.update(data, 0, length);
        return (int) crc.getValue();
    }

    static final class Output {
        private final OutputStream out;
        private final ByteBuffer plain = ByteBuffer.allocate(PLAIN_SIZE);
        private final byte[] packed = new byte[PACKED_SIZE];
        private int number;

        Output(OutputStream out) {
            this.out = out;
        }

        void write(int value) throws IOException {
            if (!plain.hasRemaining()) {
                writePlain();
            }
            plain.put((byte) value);
        }

        void finish() throws IOException {
            writePlain();
            writeFrame(0);
            out.flush();
        }

        private void writePlain() throws IOException {
            Deflater deflater = new Deflater(Deflater.BEST_SPEED);
            try {
                deflater.setInput(plain.flip());
                deflater.finish();
                writeFrame(deflater.deflate(packed));
            } finally {
                deflater.end();
            }
            plain.clear();
        }

        private void writeFrame(int length) throws IOException {
            out.write(ByteBuffer.allocate(length + 2 * Integer.BYTES)
                    .putInt(length)
                    .put(packed, 0, length)
                    .putInt(checksum(number++, packed, length))
                    .array());
        }
    }

    static final class Input {
        private final InputStream in;
        private final ByteBuffer plain = ByteBuffer.allocate(PLAIN_SIZE).flip();
        private long position;
        private long frameStart;
        private int number;

        /** Starts reading at the given offset of the stream, which is used in messages. */
        Input(InputStream in, long position) {
            this.in = in;
            this.position = position;
        }

        int read() throws IOException {
            while (!plain.hasRemaining()) {
                if (!readFrame()) {
                    throw damaged("it ends in the middle of a document");
                }
            }
            return plain.get() & 0xFF;
        }

        void finish() throws IOException {
            if (plain.hasRemaining() || readFrame()) {
                throw damaged("there is data after the last document");
            }
        }

        StorageException damaged(String cause) {
            return new StorageException("the saved index is damaged in the block at byte " + frameStart + ": " + cause);
        }

        private boolean readFrame() throws IOException {
            frameStart = position;
            int length = ByteBuffer.wrap(readFully(Integer.BYTES)).getInt();
            if (length < 0 || length > PACKED_SIZE) {
                throw damaged("its length is impossible");
            }
            byte[] packed = readFully(length);
            if (ByteBuffer.wrap(readFully(Integer.BYTES)).getInt() != checksum(number++, packed, length)) {
                throw damaged("its checksum is wrong");
            }
            if (length > 0) {
                inflate(packed);
            }
            return length > 0;
        }

        private void inflate(byte[] packed) {
            Inflater inflater = new Inflater();
            try {
                inflater.setInput(packed);
                inflater.inflate(plain.clear());
                plain.flip();
            } catch (DataFormatException e) {
                throw damaged("it does not decompress");
            } finally {
                inflater.end();
            }
        }

        private byte[] readFully(int length) throws IOException {
            byte[] bytes = in.readNBytes(length);
            position += bytes.length;
            if (bytes.length < length) {
                throw new StorageException("the saved index is truncated: it ends at byte " + position);
            }
            return bytes;
        }
    }
}
