package minitest.progress;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.IntStream;
import minitest.workbook.Exercise;
import minitest.workbook.Folders;
import minitest.workbook.TextFile;

/** Copies of what a learner wrote, made before anything of theirs is replaced or removed. */
public record Backups(Path root) {
    /** Returns the copy, whose name no earlier one has. */
    public Path keep(Path file) throws IOException {
        Path folder = Files.createDirectories(root.resolve(".minitest/kept"));
        String name = Folders.nameOf(file);
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        for (int number = 1; ; number++) {
            try {
                return Files.copy(file, folder.resolve(name.substring(0, dot) + "-" + number + name.substring(dot)));
            } catch (FileAlreadyExistsException taken) {
                // Try the next number.
            }
        }
    }

    /** Copies the files, by their paths from the root, into a new folder, which it returns. */
    public Path keepAll(String name, Collection<String> paths) throws IOException {
        Path folder = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> root.resolve(".minitest/kept").resolve(name + "-" + number))
                .filter(candidate -> !Files.exists(candidate))
                .findFirst()
                .orElseThrow();
        for (String path : paths) {
            Files.createDirectories(folder.resolve(path).resolveSibling(".").normalize());
            Files.copy(root.resolve(path), folder.resolve(path));
        }
        return folder;
    }

    /** Puts the starter back. Returns the copy of the learner's version, if there was one to keep. */
    public Optional<Path> reset(Exercise exercise) {
        String starter = TextFile.read(exercise.starter());
        try {
            Optional<Path> copy = exercise.isStarted() ? Optional.of(keep(exercise.file())) : Optional.empty();
            AtomicFile.write(exercise.file(), starter.getBytes(UTF_8));
            return copy;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot reset " + exercise.id(), e);
        }
    }
}
