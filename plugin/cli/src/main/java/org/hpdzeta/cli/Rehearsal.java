package org.hpdzeta.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs small jobs of the usual kinds, so that the Unix launcher can archive the classes that they load. */
final class Rehearsal {
    private static final int POSTERIORS = 100;
    /** Enough for the tails of large samples. */
    private static final int GRIDS = 2600;
    private static final int VALUES = 40;
    private static final int PARAMETERS = 2;

    private Rehearsal() {
    }

    /** Takes the folder of the example's tables, and one to write into. */
    public static void main(String[] arguments) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Path example = Path.of(arguments[0]);
        Path scratch = Path.of(arguments[1]);
        Random random = new Random(1);
        validate(scratch, example.resolve("densities.csv"), example.resolve("points.csv"));
        Path draws = array(scratch.resolve("draws.npy"), random::nextGaussian, POSTERIORS, VALUES, PARAMETERS);
        validate(scratch, draws, array(scratch.resolve("theta.npy"), random::nextGaussian, POSTERIORS, PARAMETERS));
        Path truths = Files.write(scratch.resolve("points.csv"), Stream.iterate(-1, id -> id + 1).limit(GRIDS + 1)
            .map(id -> id < 0 ? "id,z" : id + "," + (VALUES * random.nextDouble() + 0.5)).toList());
        validate(scratch, array(scratch.resolve("grids.npy"), () -> 1, GRIDS, VALUES), truths,
            "--axes=z=1:" + VALUES);
    }

    private static void validate(Path scratch, Object... arguments) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        Main.run(out, out, Stream.concat(Stream.of("validate", "--out", scratch.resolve("results")),
            Stream.of(arguments)).map(String::valueOf).toArray(String[]::new));
    }

    private static Path array(Path file, DoubleSupplier values, int... shape) throws IOException {
        String header = Arrays.stream(shape).mapToObj(Integer::toString)
            .collect(Collectors.joining(", ", "{'descr': '<f4', 'fortran_order': False, 'shape': (", ")}\n"));
        int count = Arrays.stream(shape).reduce(1, Math::multiplyExact);
        byte[] magic = "\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1);
        ByteBuffer bytes = ByteBuffer.allocate(magic.length + Short.BYTES + header.length() + Float.BYTES * count)
            .order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(magic).putShort((short) header.length()).put(header.getBytes(StandardCharsets.ISO_8859_1));
        while (bytes.hasRemaining()) {
            bytes.putFloat((float) values.getAsDouble());
        }
        return Files.write(file, bytes.array());
    }
}
