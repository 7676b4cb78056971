package org.hpdzeta.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpdzeta.core.Progress;
import org.hpdzeta.core.Seed;
import org.hpdzeta.formats.Tables;
import org.hpdzeta.simulators.jelly.JellyMould;
import org.hpdzeta.table.MemoryTable;
import org.hpdzeta.table.Row;
import org.hpdzeta.testing.Expect;
import org.hpdzeta.testing.Finished;
import org.hpdzeta.testing.ProjectFiles;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class ValidateCommandTest {
    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private Path file(String name) {
        return temporary.getRoot().toPath().resolve(name);
    }

    private static List<Map<String, String>> rows(Path csv) throws IOException {
        MemoryTable table = Tables.read(csv, "", "", warning -> { }, Progress.NONE);
        List<Map<String, String>> rows = new ArrayList<>();
        for (Row row : table) {
            Map<String, String> cells = new HashMap<>();
            IntStream.range(0, table.schema().size())
                .forEach(i -> cells.put(table.schema().column(i).name(), row.text(i)));
            rows.add(cells);
        }
        return rows;
    }

    private Outcome validate(String out, Object... options) {
        return Outcome.of(Stream.concat(Stream.of("validate", file("densities.csv"), file("points.csv"), "--out",
            file(out)), Stream.of(options)).toArray());
    }

    /** Draws of two parameters whose width is {@code width} times the right one. */
    private void writeDraws(int posteriors, double width) throws IOException {
        Random random = new Random(1);
        StringBuilder densities = new StringBuilder("id,mu,tau\n");
        StringBuilder points = new StringBuilder("id,mu,tau,site\n");
        for (int id = 0; id < posteriors; id++) {
            points.append("s" + id + "," + random.nextGaussian() + "," + random.nextGaussian() + ",k" + id % 2 + "\n");
            for (int draw = 0; draw < 60; draw++) {
                densities.append("s" + id + "," + random.nextGaussian() + "," + width * random.nextGaussian() + "\n");
            }
        }
        Files.writeString(file("densities.csv"), densities);
        Files.writeString(file("points.csv"), points);
    }

    private Outcome validateTruthSet(String set) throws IOException {
        Path folder = ProjectFiles.shared("data/truth-sets/" + set);
        Outcome outcome = Outcome.of("validate", folder.resolve("densities.csv"), folder.resolve("points.csv"), "--out",
            file(set)).expect(0);
        Map<String, String> zeta = rows(file(set + "/zeta.csv")).stream()
            .filter(row -> row.get("subspace").equals("joint"))
            .collect(Collectors.toMap(row -> row.get("id"), row -> row.get("zeta")));
        List<Map<String, String>> expected = rows(folder.resolve("expected.csv"));
        assertEquals(expected.size(), zeta.size());
        expected.forEach(row -> assertEquals(set + " " + row, Double.parseDouble(row.get("zeta")),
            Double.parseDouble(zeta.get(row.get("id"))), 0.01));
        return outcome;
    }

    @Test
    public void thePhotoZPosteriorsAreRejectedForTheirOutliers() throws IOException {
        List<String> lines = validateTruthSet("photo-z").out().lines().toList();
        Expect.contains(lines.get(0), "reject", "2045 points");
        Expect.contains(lines.get(1), "5.5% of truths lie outside the 99% region", "outliers");
        Map<String, String> ks = rows(file("photo-z/tests.csv")).get(0);
        assertEquals(List.of("zeta", "ks"), List.of(ks.get("quantity"), ks.get("test")));
        assertEquals(2e-5, Double.parseDouble(ks.get("p_value")), 1e-5);
    }

    @Test
    public void theSbibmSetsGiveTheirExpectedZeta() throws IOException {
        for (String set : List.of("sbibm-gaussian-linear", "sbibm-gaussian-mixture", "sbibm-two-moons")) {
            validateTruthSet(set);
        }
    }

    @Test
    public void aRejectionIsAnExitCodeOnlyWhenAskedAndTheResultsAreStillWritten() throws IOException {
        writeDraws(200, 0.6);
        Expect.contains(validate("a").expect(0).out(), "Verdict: reject", "tau is about", "too narrow", "report.html");
        validate("b", "--fail-on-reject").expect(3);
        Expect.contains(Files.readString(file("b/summary.json")), "\"reject\"");
    }

    @Test
    public void aPointCountsOnceThoughItsRowsFallIntoSeveralGroups() throws IOException {
        writeDraws(60, 1);
        for (String column : List.of("ess", "subspace", "site")) {
            Expect.contains(validate(column, "--group-by", column).expect(0).out(), " 60 points)");
        }
    }

    @Test
    public void threadsChangeNothingAndShardsAddUpToTheSingleRun() throws IOException {
        writeDraws(100, 0.7);
        Outcome single = validate("one", "--threads", 1, "--seed", 9, "--group-by", "site").expect(0);
        validate("five", "--threads", 5, "--seed", 9, "--group-by", "site").expect(0);
        assertEquals(Files.readString(file("one/zeta.csv")), Files.readString(file("five/zeta.csv")));
        for (int shard = 0; shard < 3; shard++) {
            Expect.contains(validate("s" + shard, "--seed", 9, "--shard", shard + "/3").expect(0).err(), "shard");
        }
        Outcome joined = Outcome.of("test", file("s1/zeta.csv"), file("s2/zeta.csv"), file("s0/zeta.csv"), "--out",
            file("joined"), "--group-by", "site").expect(0);
        for (String table : List.of("zeta.csv", "tests.csv")) {
            assertEquals(Files.readString(file("one/" + table)), Files.readString(file("joined/" + table)));
        }
        assertEquals(single.out().replaceAll("Report.*", ""), joined.out().replaceAll("Report.*", ""));
        Expect.contains(Outcome.of("test", file("s1/zeta.csv"), file("s0/zeta.csv"), "--out", file("gap")).err(),
            "only 2 of 3 shards", "missing: 2");
        Expect.contains(Outcome.of("test", file("s1/zeta.csv"), file("one/zeta.csv"), "--out", file("twice")).expect(2)
            .err(), "twice");
    }

    @Test
    public void shardsOfGridsAddUpWithTheirSearchesSettingsAndWarnings() throws IOException {
        Random random = new Random(1);
        StringBuilder densities = new StringBuilder("id,x,density\n");
        StringBuilder points = new StringBuilder("id,x,snr,airmass\nlost,0.5,1.5,1\n");
        for (int id = 0; id < 120; id++) {
            densities.append("s" + id + ",0,1\ns" + id + ",0.5,1\ns" + id + ",1," + (id == 70 ? -1 : 1) + "\n");
            if (id % 50 != 7) {
                points.append("s" + id + "," + random.nextDouble() + "," + random.nextDouble() + ",1\n");
            }
        }
        Files.writeString(file("densities.csv"), densities);
        Files.writeString(file("points.csv"), points);
        List<Object> options = List.of("--skip-bad-rows", "--data-columns", "snr", "--group-by", "snr",
            "--group-ranges", 2);
        Expect.contains(validate("one", options.toArray()).expect(0).err(), "3 densities have no point",
            "2 points were skipped", "x below its first value");
        List<Object> test = new ArrayList<>(List.of("test", "--out", file("joined")));
        for (int shard : new int[] {3, 1, 2}) {
            validate("s" + shard, "--skip-bad-rows", "--shard", shard + "/3").expect(0);
            test.add(file("s" + shard + "/zeta.csv"));
        }
        test.addAll(options);
        Outcome.of(test.toArray()).expect(0);
        for (String name : List.of("summary.json", "tests.csv", "zeta.csv")) {
            assertEquals(name, Files.readString(file("one/" + name)), Files.readString(file("joined/" + name)));
        }
    }

    @Test
    public void groupsMayGoByAResultOfTheMapping() throws IOException {
        writeDraws(20, 1);
        validate("out", "--group-by", "draws", "--paper-test-only").expect(0);
        assertEquals("60", rows(file("out/tests.csv")).get(0).get("group"));
    }

    @Test
    public void ranksAreTestedByVariable() throws IOException {
        Files.writeString(file("ranks.csv"), IntStream.range(0, 400).mapToObj(i -> i + ",mu," + i % 20 + "\n" + i
            + ",tau," + i / 40 + "\n").collect(Collectors.joining("", "sim_id,variable,rank\n", "")));
        Expect.contains(Outcome.of("test", file("ranks.csv"), "--out", file("out")).expect(2).err(), "--max-rank");
        List<String> lines = Outcome.of("test", file("ranks.csv"), "--out", file("out"), "--max-rank", 19).expect(0)
            .out().lines().toList();
        Expect.contains(lines.get(0), "reject", "400 points");
        Expect.contains(lines.get(1), "tau", "high");
    }

    @Test
    public void aJobThatCannotFitIsRefusedWithAHeapThatWillDo() throws IOException {
        String names = IntStream.range(0, 10).mapToObj(i -> "p" + i).collect(Collectors.joining(","));
        Files.writeString(file("densities.csv"), names.replace("p", "mean_p") + "," + names.replace("p", "sd_p") + "\n"
            + "0,".repeat(10) + "1,".repeat(9) + "1\n");
        Random random = new Random(1);
        Files.write(file("points.csv"), Stream.concat(Stream.of(names), Stream.generate(() -> Stream
            .generate(() -> "" + (float) random.nextGaussian()).limit(10).collect(Collectors.joining(",")))
            .limit(25_000)).toList());
        String refusal = validateWithHeap("-Xmx48m").expect(2).errors();
        Expect.contains(refusal, "25,000 points in 11 subspaces need a heap of about");
        validateWithHeap(advisedHeap(refusal)).expect(0);
    }

    private Finished validateWithHeap(String heap) throws IOException {
        return Finished.java(List.of(heap), List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(),
            "validate", file("densities.csv"), file("points.csv"), "--out", file("out"), "--threads", 2));
    }

    private static String advisedHeap(String refusal) {
        return refusal.replaceAll("(?s).*(-Xmx\\d+m).*", "$1");
    }

    @Test
    public void pointsThatCannotBeHeldAreRefusedWithAHeapThatReadsThem() throws IOException {
        Files.writeString(file("densities.csv"), "mean_x,sd_x\n0,1\n");
        Files.write(file("points.csv"), Stream.concat(Stream.of("label,x"),
            IntStream.range(0, 1_500_000).mapToObj(i -> "star" + i + "," + i % 7)).toList());
        String refusal = validateWithHeap("-Xmx48m").expect(2).errors();
        Expect.contains(refusal, "points.csv, line ", "to read it all, put -Xmx");
        Expect.contains(validateWithHeap(advisedHeap(refusal)).expect(2).errors(), "1,500,000 points need a heap");
    }

    @Test
    public void badInputExitsWithTwoAndNamesFileIdAndCause() throws IOException {
        Files.writeString(file("points.csv"), "id,x,y\na,0,0\nb,1,1\n");
        Map<String, String> causes = Map.of(
            "id,mean_x,sd_x\na,0,1\n", "no density",
            "id,mean_x,mean_y,cov_x_x,cov_x_y,cov_y_y\na,0,0,1,0,1\nb,0,0,1,2,1\n", "not positive definite",
            "id,weight,x\na,1,0\na,1,1\nb,-1,0\nb,2,1\n", "negative",
            "id,x\na,0\na,1\nb,nan\nb,1\n", "NaN",
            "id,x,mass\na,0,1\na,1,1\nb,0,0\nb,1,0\n", "zero");
        for (Map.Entry<String, String> bad : causes.entrySet()) {
            Files.writeString(file("densities.csv"), bad.getKey());
            Expect.contains(validate("out").expect(2).err(), "densities.csv", "'b'", bad.getValue());
            Expect.contains(validate("out", "--skip-bad-rows").expect(0).out(), "1 point, 1 skipped");
        }
        Files.writeString(file("densities.csv"), "id,mean_z,sd_z\na,0,1\nb,0,1\n");
        Expect.contains(validate("out").expect(2).err(), "points.csv", "id 'a'", "no column 'z'");
    }

    @Test
    public void aTruthOfZeroDensityIsAFindingAndNoError() throws IOException {
        Files.writeString(file("densities.csv"), "x,mass\n0,1\n1,0\n");
        Files.writeString(file("points.csv"), "x\n0.1\n1\n7\n");
        Expect.contains(validate("out").expect(0).err(), "2 points", "zero");
        assertEquals(2, rows(file("out/zeta.csv")).stream().filter(row -> Double.parseDouble(row.get("zeta")) == 1)
            .count());
    }

    @Test
    public void aZetaAboveOneIsRefusedAndNotRescaled() throws IOException {
        Files.writeString(file("zeta.csv"), "zeta\n0.2\n1.00007\n");
        Expect.contains(Outcome.of("test", file("zeta.csv"), "--out", file("out")).expect(2).err(), "row 2 in",
            "zeta.csv", "1.00007");
        assertFalse(Files.exists(file("out")));
    }

    @Test
    public void theZigguratSeesTheJellyMouldThatZetaCannot() throws IOException {
        Files.writeString(file("densities.csv"), "mean_x,mean_y,sd_x,sd_y\n0,0,1,1\n");
        Files.writeString(file("points.csv"), Stream.generate(new JellyMould().sampler(new Seed(1).generator()))
            .limit(3000)
            .map(point -> point[0] + "," + point[1] + "\n").collect(Collectors.joining("", "x,y\n", "")));
        validate("plain", "--alpha", 0.001, "--fail-on-reject").expect(0);
        Expect.contains(validate("zig", "--alpha", 0.001, "--ziggurat", 20).expect(0).out(), "reject", "contours");
    }

    @Test
    public void groupByMeansThePointsColumnEvenIfTheMapperHasOneOfThatName() throws IOException {
        writeDraws(20, 1);
        Files.writeString(file("points.csv"), Files.readString(file("points.csv")).replace("site", "method"));
        validate("out", "--group-by", "method").expect(0);
        assertEquals(List.of("k0", "k1"), rows(file("out/tests.csv")).stream().map(row -> row.get("group")).distinct()
            .toList());
    }

    @Test
    public void aJointLogDensityIsNotUsedForFewerParameters() throws IOException {
        Files.writeString(file("densities.csv"), "x,y,log_density\n0,1,-1\n1,0,-2\n2,2,-3\n");
        Files.writeString(file("points.csv"), "x,y,log_density\n0.5,0.5,-1.5\n");
        validate("both").expect(0);
        validate("one", "--parameters", "x").expect(0);
        Expect.contains(rows(file("both/zeta.csv")).get(0).get("method"), "stored");
        assertEquals("estimated", rows(file("one/zeta.csv")).get(0).get("method"));
    }

    @Test
    public void aGridOnThePriorsBoundIsWarnedAbout() throws IOException {
        Files.writeString(file("densities.csv"), "x,density\n0,1\n0.5,1\n1,1\n");
        Files.writeString(file("points.csv"),
            IntStream.range(1, 100).mapToObj(i -> i / 100.0 + "\n").collect(Collectors.joining("", "x\n", "")));
        Expect.contains(validate("out").expect(0).err(), "x below its first value", "x above its last value");
    }

    @Test
    public void slipsInOptionsAreUsageErrors() throws IOException {
        writeDraws(3, 1);
        Expect.contains(validate("out", "--group-by", "nope").expect(2).err(), "nope");
        Expect.contains(validate("out", "--tests", "t").expect(2).err(), "choose from");
        Expect.contains(validate("out", "--data-columns", "mu").expect(2).err(), "'mu'", "true values");
        Expect.contains(validate("out", "--periods", "mu=x").expect(2).err(), "mu=x");
        Expect.contains(validate("out", "--shard", "4/3").expect(2).err(), "I/N");
        Expect.contains(Outcome.of("validate", "--help").expect(0).out(), "--group-by", "Examples");
        Outcome.of().expect(2);
    }
}
