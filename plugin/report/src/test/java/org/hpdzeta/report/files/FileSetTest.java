package org.hpdzeta.report.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.testing.Expect;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class FileSetTest {
    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();
    private Path folder;

    @Before
    public void writeEarlierResults() {
        folder = temporary.getRoot().toPath().resolve("new/out");
        try (FileSet files = new FileSet(folder)) {
            files.add("a", "old a");
            files.add("plots/1", "old plot");
            files.add("plots/mine", "mine");
            files.commit();
        }
    }

    private String contents() throws IOException {
        StringJoiner all = new StringJoiner(", ");
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.skip(1).sorted().toList()) {
                all.add(Files.isDirectory(path) ? path.getFileName() + "/" : Files.readString(path));
            }
        }
        return all.toString();
    }

    @Test
    public void aCommitReplacesTheSetAndLeavesOtherFiles() throws IOException {
        try (FileSet files = new FileSet(folder)) {
            files.add("a", "new a");
            files.retire("plots", "\\d");
            assertEquals("old a", Files.readString(folder.resolve("a")));
            files.commit();
        }
        assertEquals("new a, plots/, mine", contents());
    }

    @Test
    public void aFailedWriteLeavesEarlierResultsWhole() throws IOException {
        try (FileSet files = new FileSet(folder)) {
            files.add("a", "new a");
            Expect.contains(assertThrows(InvalidInputException.class, () -> files.add("b", out -> {
                throw new IOException("No space left on device");
            })).getMessage(), folder.resolve("b") + ": No space left");
        }
        assertEquals("old a, plots/, old plot, mine", contents());
    }

    @Test
    public void aCommitThatFailsHalfwayPutsEarlierResultsBack() throws IOException {
        Files.writeString(folder.resolve("taken"), "a file");
        try (FileSet files = new FileSet(folder)) {
            files.add("a", "new a");
            files.add("b", "new b");
            files.add("taken/c", "new c");
            files.retire("plots", "\\d");
            Expect.contains(assertThrows(InvalidInputException.class, files::commit).getMessage(), "is a file");
        }
        assertEquals("old a, plots/, old plot, mine, a file", contents());
    }

    @Test
    public void aFolderIsNeverReplacedByAFile() throws IOException {
        try (FileSet files = new FileSet(folder)) {
            files.add("plots", "new");
            files.add("a", "new a");
            Expect.contains(assertThrows(InvalidInputException.class, files::commit).getMessage(), "a folder has");
        }
        assertEquals("old a, plots/, old plot, mine", contents());
    }

    @Test
    public void aFileInPlaceOfTheFolderIsNamed() {
        Expect.contains(assertThrows(InvalidInputException.class, () -> new FileSet(folder.resolve("a"))).getMessage(),
            "is a file, not a folder");
    }

    @Test
    public void aCommitWaitsForTheBackgroundAndFailsWithIt() throws IOException {
        try (FileSet files = new FileSet(folder)) {
            files.addInBackground("a", out -> {
                throw new IOException("No space left on device");
            });
            files.add("b", "new b");
            Expect.contains(assertThrows(InvalidInputException.class, files::commit).getMessage(),
                folder.resolve("a").toString(), "No space left");
        }
        assertEquals("old a, plots/, old plot, mine", contents());
        try (FileSet files = new FileSet(folder)) {
            CompletableFuture<String> text = new CompletableFuture<>();
            files.addInBackground("a", out -> out.write(text.join().getBytes(StandardCharsets.UTF_8)));
            text.completeOnTimeout("new a", 50, TimeUnit.MILLISECONDS);
            files.commit();
        }
        assertEquals("new a, plots/, old plot, mine", contents());
    }

    @Test
    public void aSetThatIsNotCommittedLeavesNoNewFolder() {
        try (FileSet files = new FileSet(folder.resolve("more"))) {
            files.add("a", "new a");
        }
        assertFalse(Files.exists(folder.resolve("more")));
    }
}
