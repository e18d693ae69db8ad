package minitest.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import minitest.progress.AtomicFile;
import minitest.progress.Backups;
import minitest.workbook.Exercise;
import minitest.workbook.Folders;

/** Empties the folder of an exercise that has moved or gone, losing nothing that the learner made. */
record Relocation(Path root, Consumer<String> tell) {
    /** The answer goes to its new place if there is one. The learner's other files are kept. */
    void moveOut(Exercise exercise, Optional<Path> destination, Predicate<Path> isNotTheirs) throws IOException {
        Backups backups = new Backups(root);
        if (exercise.isStarted() && destination.isPresent()) {
            if (Files.exists(destination.get()) && Files.mismatch(destination.get(), exercise.file()) >= 0) {
                backups.keep(destination.get());
            }
            AtomicFile.write(destination.get(), Files.readAllBytes(exercise.file()));
            Files.delete(exercise.file());
            tell.accept(exercise.id() + " has moved, with your answer, to " + root.relativize(destination.get()));
        }
        List<Path> files;
        try (Stream<Path> all = Files.walk(exercise.folder())) {
            files = all.filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                    .toList();
        }
        for (Path file : files) {
            if (Files.isRegularFile(file) && !isNotTheirs.test(file)) {
                tell.accept("Your " + root.relativize(file) + " is now " + root.relativize(backups.keep(file)));
            }
            delete(file, root);
        }
    }

    /** Deletes a file, and the folders above it that this leaves empty. */
    static void delete(Path file, Path root) throws IOException {
        Files.deleteIfExists(file);
        for (Path folder = file.getParent();
                folder != null
                        && !folder.equals(root)
                        && Folders.list(folder, "(?s).*").isEmpty();
                folder = folder.getParent()) {
            Files.deleteIfExists(folder);
        }
    }
}
