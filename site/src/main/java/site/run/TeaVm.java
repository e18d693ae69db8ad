package site.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Stream;
import minitest.workbook.UsageException;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Compiles a class, and all that it uses, to JavaScript. */
public final class TeaVm {
    private TeaVm() {}

    /** A plain script, which makes the class's exported methods globals. */
    public static byte[] compile(Class<?> type) throws IOException {
        try (TempFolder out = TempFolder.create()) {
            TeaVMTool teavm = new TeaVMTool();
            teavm.setClassLoader(type.getClassLoader());
            teavm.setClassPath(Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                    .map(File::new)
                    .toList());
            teavm.setMainClass(type.getName());
            teavm.setTargetDirectory(out.folder().toFile());
            teavm.setTargetFileName("out.js");
            teavm.setJsModuleType(JSModuleType.UMD);
            teavm.setObfuscated(true);
            teavm.setOptimizationLevel(TeaVMOptimizationLevel.SIMPLE);
            teavm.generate();
            var problems = teavm.getProblemProvider().getSevereProblems();
            if (!problems.isEmpty()) {
                throw new UsageException(
                        "TeaVM cannot compile it: " + problems.getFirst().getText() + " "
                                + Arrays.toString(problems.getFirst().getParams()));
            }
            return Files.readAllBytes(out.folder().resolve("out.js"));
        } catch (TeaVMToolException e) {
            throw new IOException(e);
        }
    }
}
