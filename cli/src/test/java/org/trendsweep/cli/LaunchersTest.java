package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LaunchersTest {
    /** Each JVM option and file of options that a script passes, outside its comments. */
    private static Set<String> tuning(String script) throws IOException {
        // Both scripts look for the user's collector with a pattern, which is no option.
        Pattern option = Pattern.compile("-X(?!X:\\+Use[*%])[\\w:+]+(=\\d+)?|\\w+\\.options");
        return Files.readAllLines(Path.of("src/dist", script)).stream()
                .filter(line -> !line.matches("\\s*(#|rem ).*"))
                .flatMap(line -> option.matcher(line).results())
                .map(match -> match.group())
                .collect(Collectors.toSet());
    }

    @Test
    void windowsGetsTheSameTuning() throws IOException {
        assertThat(tuning("bin/trendsweep.cmd"))
                .contains("jit.options", "-XX:+UseParallelGC")
                .isEqualTo(tuning("libexec/start.sh"));
    }

    @Test
    void noLauncherTurnsOffBoundsChecks() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/dist"))) {
            assertThat(files.filter(Files::isRegularFile).toList())
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file).content().doesNotContain("VECTOR_ACCESS_OOB_CHECK"));
        }
    }
}
