package org.phasemark.cli.study;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.phasemark.cli.command.CommandException;
import org.phasemark.cli.command.FileNames;
import org.phasemark.cli.command.ModelOptions;
import org.phasemark.model.resource.ModelFiles;

/** Finds the files that the operands of a command stand for. */
final class ModelFolders {
    private ModelFolders() {}

    /**
     * Each file once, and for a folder its models at any depth, without hidden folders. What cannot be looked into is
     * listed like a file, so that opening it fails and it is not passed over in silence.
     */
    static List<String> files(List<String> operands) {
        Map<Path, String> files = new LinkedHashMap<>();
        for (String operand : operands) {
            List<String> found = Files.isDirectory(FileNames.path(operand)) ? within(operand) : List.of(operand);
            found.forEach(file -> files.putIfAbsent(identity(FileNames.path(file)), file));
        }
        return List.copyOf(files.values());
    }

    private static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException toldWhenItIsOpened) {
            return file.toAbsolutePath().normalize();
        }
    }

    private static List<String> within(String operand) {
        Path root = FileNames.path(operand);
        Set<String> found = new TreeSet<>();
        try {
            Files.walkFileTree(
                    root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                            return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (ModelOptions.isModel(FileNames.uri(file.toString()))) {
                                found.add(file.toString());
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException failure) {
                            if (!(failure instanceof FileSystemLoopException) && !isHidden(file)) {
                                found.add(file.toString());
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        private boolean isHidden(Path folder) {
                            return !folder.equals(root)
                                    && String.valueOf(folder.getFileName()).startsWith(".");
                        }
                    });
        } catch (IOException failure) {
            throw new CommandException("The folder " + operand + " cannot be read: " + failure.getMessage());
        }
        if (found.isEmpty()) {
            throw new CommandException("The folder " + operand + " holds no ." + ModelFiles.EXTENSION + " file");
        }
        return List.copyOf(found);
    }
}
