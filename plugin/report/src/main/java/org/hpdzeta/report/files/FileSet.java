package org.hpdzeta.report.files;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.hpdzeta.core.InvalidInputException;

/**
 * Files that appear in a folder together or not at all. They are written into a hidden folder inside it and then
 * renamed; if a rename fails, the earlier files are put back.
 */
public final class FileSet implements AutoCloseable {
    private final Path folder;
    private final Path staging;
    private final boolean folderIsNew;
    private final List<String> added = new ArrayList<>();
    private final List<String> retired = new ArrayList<>();
    /** Lets an interrupted JVM finish a commit that it has begun, and tidy up. */
    private final Thread onExit = new Thread(this::discardStaging, "hpdzeta-tidy");
    private final List<CompletableFuture<Void>> inBackground = new ArrayList<>();
    private boolean keepStaging;
    private boolean discarded;

    /** Writes a file's content. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Makes the folder if it is missing. */
    public FileSet(Path folder) {
        this.folder = folder;
        staging = folder.resolve(".hpdzeta-" + Long.toHexString(new SplittableRandom().nextLong()));
        folderIsNew = !Files.isDirectory(folder);
        try {
            if (folderIsNew) {
                Files.createDirectories(folder);
            }
            Files.createDirectory(staging);
        } catch (IOException e) {
            throw failure(folder, e);
        }
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** Writes one file of the set. Its name is relative to the folder, and may have one subfolder in front. */
    public void add(String name, Content content) {
        write(name, added.size(), content);
        added.add(name);
    }

    /** Has another thread write the file. The commit waits for it, and throws what it threw. */
    public void addInBackground(String name, Content content) {
        int index = added.size();
        inBackground.add(CompletableFuture.runAsync(() -> write(name, index, content),
            work -> new Thread(work, "hpdzeta-writer").start()));
        added.add(name);
    }

    private void write(String name, int index, Content content) {
        try (OutputStream out = open(index)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw failure(folder.resolve(name), e);
        }
    }

    private synchronized OutputStream open(int index) throws IOException {
        if (discarded) {
            throw new CancellationException("stopped");
        }
        return Files.newOutputStream(staged(index));
    }

    public void add(String name, String text) {
        add(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Has the commit remove the files of a subfolder whose names match, since they belong to an earlier set. */
    public void retire(String subfolder, String namePattern) {
        String[] names = folder.resolve(subfolder).toFile().list();
        for (String name : names == null ? new String[0] : names) {
            if (name.matches(namePattern)) {
                retired.add(subfolder + "/" + name);
            }
        }
    }

    /** Puts the files in place, in the order of adding. All earlier ones go first, so that no set is ever mixed. */
    public void commit() {
        for (CompletableFuture<Void> file : inBackground) {
            Throwable failure = file.handle((done, thrown) -> thrown == null ? null : thrown.getCause()).join();
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure != null) {
                throw (RuntimeException) failure;
            }
        }
        replace();
    }

    private synchronized void replace() {
        if (discarded) {
            throw new CancellationException("stopped");
        }
        Deque<Path[]> done = new ArrayDeque<>();
        List<String> replaced = new ArrayList<>(retired);
        replaced.addAll(added);
        Collections.reverse(replaced);
        Path target = folder;
        try {
            for (String name : replaced) {
                target = folder.resolve(name);
                if (Files.isDirectory(target)) {
                    throw new IOException("a folder has that name");
                }
                if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                    rename(target, staging.resolve("earlier-" + name.replace('/', '-')), done);
                }
            }
            for (int i = 0; i < added.size(); i++) {
                target = folder.resolve(added.get(i));
                if (!Files.isDirectory(target.toAbsolutePath().getParent())) {
                    Files.createDirectory(target.getParent());
                }
                rename(staged(i), target, done);
            }
        } catch (IOException e) {
            undo(done);
            throw failure(target, e);
        }
    }

    private Path staged(int index) {
        return staging.resolve("new-" + index);
    }

    private static void rename(Path from, Path to, Deque<Path[]> done) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        done.push(new Path[] {from, to});
    }

    private void undo(Deque<Path[]> done) {
        for (Path[] move : done) {
            try {
                Files.move(move[1], move[0], StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                keepStaging = true;
            }
        }
    }

    private InvalidInputException failure(Path path, IOException e) {
        String cause = e instanceof AccessDeniedException ? "permission denied"
            : e instanceof FileAlreadyExistsException taken ? taken.getFile() + " is a file, not a folder"
            : e instanceof FileSystemException system && system.getReason() != null ? system.getReason()
            : e.getMessage();
        return new InvalidInputException("cannot write " + path + ": " + cause
            + (keepStaging ? "; the earlier results are in " + staging : ""), e);
    }

    /** Drops whatever has not been committed. */
    @Override
    public void close() {
        // Not every system can delete a file that is still open.
        inBackground.forEach(file -> file.exceptionally(thrown -> null).join());
        discardStaging();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException alreadyExiting) {
            return;
        }
    }

    private synchronized void discardStaging() {
        discarded = true;
        File[] files = staging.toFile().listFiles();
        if (files != null && !keepStaging) {
            for (File file : files) {
                file.delete();
            }
            staging.toFile().delete();
            if (folderIsNew) {
                // Only an empty folder goes.
                folder.toFile().delete();
            }
        }
    }
}
