package org.hpdzeta.formats.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.layouts.text.Limits;
import org.hpdzeta.layouts.text.Texts;
import org.hpdzeta.table.ColumnType;

/**
 * An array that is read in place, whatever the order of its dimensions and whatever lies between its elements.
 *
 * @param start where its first element lies
 * @param strides how many bytes apart its elements lie along each dimension
 */
public record StridedArray(String name, LongBytes bytes, ElementType element, long start, int[] shape, long[] strides)
    implements StoredArray {

    /** So many values are converted at once. They stay in the processor's first cache meanwhile. */
    private static final int TILE = 1 << 11;
    private static final int FEWEST_TILE_ROWS = 16;

    /** An array whose rows lie {@code rowBytes} apart, and whose elements within a row are adjacent. */
    public static StridedArray inRows(String name, LongBytes bytes, ElementType element, long start, int[] shape,
        long rowBytes) {
        long[] strides = Shapes.strides(shape, element.size());
        if (shape.length > 0) {
            strides[0] = rowBytes;
        }
        return new StridedArray(name, bytes, element, start, shape, strides);
    }

    /** Any array of numbers. Unless it is read in place already, it is copied into a temporary file. */
    public static StridedArray of(StoredArray array) {
        if (array instanceof StridedArray inPlace) {
            return inPlace;
        }
        Limits.checkValues(1, array.width());
        Limits.checkDecompressed(Double.BYTES * Math.min(Shapes.size(array.shape()), Limits.FILE_BYTES),
            Limits.FILE_BYTES);
        int step = (int) Math.max(1, TILE * TILE / Long.SIZE / Math.max(1, array.width()));
        LongBytes copy = LongBytes.written(out -> {
            for (int from = 0; from < array.rows(); from += step) {
                double[] values = array.numbers(from, Math.min(step, array.rows() - from));
                ByteBuffer block = ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
                block.asDoubleBuffer().put(values);
                out.write(block.array());
            }
        });
        return new StridedArray(array.name(), copy, new ElementType(ElementType.Kind.FLOAT, Double.BYTES, true), 0,
            array.shape(), Shapes.strides(array.shape(), Double.BYTES));
    }

    @Override
    public ColumnType type() {
        return element.columnType();
    }

    /** The array of one dimension fewer at an index of a dimension. */
    public StridedArray at(int dimension, int index) {
        int[] others = new int[rank() - 1];
        for (int kept = 0; kept < others.length; kept++) {
            others[kept] = kept < dimension ? kept : kept + 1;
        }
        return select(start + index * strides[dimension], others);
    }

    /** The same array with its dimensions in another order. */
    public StridedArray transposed(int[] dimensions) {
        return select(start, dimensions);
    }

    private StridedArray select(long from, int[] dimensions) {
        int[] lengths = new int[dimensions.length];
        long[] steps = new long[dimensions.length];
        for (int kept = 0; kept < dimensions.length; kept++) {
            lengths[kept] = shape[dimensions[kept]];
            steps[kept] = strides[dimensions[kept]];
        }
        return new StridedArray(name, bytes, element, from, lengths, steps);
    }

    @Override
    public double[] numbers(int from, int count) {
        return numbers(from, count, double[]::new);
    }

    /** The same in one of {@code arrays}, which are made or lent by their length. */
    public double[] numbers(int from, int count, IntFunction<double[]> arrays) {
        if (!isNumeric()) {
            throw new InvalidInputException("the array " + Texts.quoted(name) + " holds no numbers");
        }
        double[] values = arrays.apply(size(count));
        int last = rank() - 1;
        // A last dimension of one element would make each run as short.
        while (last > 0 && shape[last] == 1) {
            last--;
        }
        int run = last <= 0 ? count : shape[last];
        for (int at = 0; at < values.length; at += run) {
            read(position(from, at), last < 0 ? 0 : strides[last], values, at, run);
        }
        return values;
    }

    private int size(int count) {
        long size = count;
        for (int dimension = 1; dimension < shape.length; dimension++) {
            size = Math.min(size * shape[dimension], Integer.MAX_VALUE);
        }
        Limits.checkValues(size, 1);
        return (int) size;
    }

    /** Where the element lies that is the {@code index}-th from the start of a row. */
    private long position(int row, int index) {
        long position = start;
        int rest = index;
        for (int dimension = shape.length - 1; dimension > 0 && rest > 0; dimension--) {
            position += rest % shape[dimension] * strides[dimension];
            rest /= shape[dimension];
        }
        return rank() == 0 ? position : position + (row + rest) * strides[0];
    }

    /** For each index of the last dimension, the numbers along all the others. */
    public double[][] columns() {
        return columns(double[]::new);
    }

    /** The same in some of {@code arrays}. */
    public double[][] columns(IntFunction<double[]> arrays) {
        int last = rank() - 1;
        int width = shape[last];
        long rows = Shapes.size(Arrays.copyOf(shape, last));
        Limits.checkValues(rows, width);
        double[][] columns = new double[width][];
        Arrays.setAll(columns, column -> arrays.apply((int) rows));
        int run = last == 0 ? 1 : shape[last - 1];
        int tileRows = Math.min(run, Math.max(FEWEST_TILE_ROWS, TILE / width));
        long rowStride = last == 0 ? 0 : strides[last - 1];
        boolean adjacent = rowStride == width * strides[last];
        boolean singles = adjacent && strides[last] == Float.BYTES && areFloats(Float.BYTES)
            && tileRows * width <= Singles.MOST;
        double[] tile = singles ? null : new double[tileRows * width];
        for (int first = 0; first < rows; first += run) {
            for (int done = 0; done < run; done += tileRows) {
                int count = Math.min(tileRows, run - done);
                long position = position(0, (first + done) * width);
                if (singles) {
                    Singles narrow = bytes.singles(position, element.littleEndian(), count * width);
                    for (int column = 0; column < width; column++) {
                        narrow.gather(column, width, columns[column], first + done);
                    }
                    continue;
                }
                if (adjacent) {
                    read(position, strides[last], tile, 0, count * width);
                } else {
                    for (int row = 0; row < count; row++) {
                        read(position + row * rowStride, strides[last], tile, row * width, width);
                    }
                }
                for (int column = 0; column < width; column++) {
                    gather(tile, column, width, columns[column], first + done, count);
                }
            }
        }
        return columns;
    }

    private static void gather(double[] tile, int first, int step, double[] column, int from, int count) {
        for (int row = from, at = first; row < from + count; row++, at += step) {
            column[row] = tile[at];
        }
    }

    /** Whether elements so far apart are adjacent floating-point numbers that can be read in bulk. */
    private boolean areFloats(long stride) {
        return element.kind() == ElementType.Kind.FLOAT && stride == element.size() && stride >= Float.BYTES;
    }

    private void read(long position, long stride, double[] values, int from, int count) {
        if (areFloats(stride)) {
            for (int done = 0; done < count; done += TILE) {
                bytes.floats(position + done * stride, element.size(), element.littleEndian(), values, from + done,
                    Math.min(TILE, count - done));
            }
        } else {
            for (int i = 0; i < count; i++) {
                values[from + i] = element.number(bytes, position + i * stride);
            }
        }
    }

    @Override
    public List<String> labels(int from, int count) {
        Limits.checkValues(size(count), Long.BYTES + element.size() / Long.BYTES);
        return IntStream.range(0, size(count)).mapToObj(index -> element.label(bytes, position(from, index))).toList();
    }
}
