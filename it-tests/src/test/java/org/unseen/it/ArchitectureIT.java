package org.unseen.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that keep the modules apart. */
class ArchitectureIT {
  private static ModuleReference module(String name) throws IOException {
    return ModuleFinder.of(
            Stream.of(Outside.jars("unseen-").split(File.pathSeparator))
                .map(Path::of)
                .toArray(Path[]::new))
        .find("org.unseen." + name)
        .orElseThrow();
  }

  private static List<String> requires(String name) throws IOException {
    return module(name).descriptor().requires().stream()
        .map(ModuleDescriptor.Requires::name)
        .toList();
  }

  @Test
  void coreNeedsOnlyTheJdkAtRunTime() throws IOException {
    assertThat(module("core").descriptor().requires())
        .filteredOn(need -> !need.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
        .extracting(ModuleDescriptor.Requires::name)
        .containsExactly("java.base");
  }

  @ParameterizedTest
  @ValueSource(strings = {"models", "estimators", "inference", "io"})
  void middleModulesKnowOnlyCore(String name) throws IOException {
    assertThat(requires(name))
        .filteredOn(need -> need.startsWith("org.unseen"))
        .containsExactly("org.unseen.core");
    assertThat(requires(name)).noneMatch(Pattern.compile("guice|logback|picocli").asPredicate());
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "models", "estimators", "inference", "io"})
  void librariesNeverPrintOrExit(String name) throws IOException {
    try (Stream<Path> files = Files.walk(Outside.ROOT.resolve(name).resolve("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file))
            .as("%s", file)
            .doesNotContain("System.out", "System.err", "System.exit", "printStackTrace");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "models", "estimators", "inference", "io", "cli"})
  void packagesAreNamedForIdeas(String name) throws IOException {
    assertThat(module(name).descriptor().packages())
        .noneMatch(Pattern.compile("\\.(utils?|impl|manager)\\b").asPredicate());
  }

  @ParameterizedTest
  @ValueSource(strings = {"models", "estimators", "inference", "io"})
  void classPathAndModulePathProvideTheSame(String name) throws IOException {
    List<String> declared =
        module(name).descriptor().provides().stream()
            .flatMap(
                service ->
                    service.providers().stream()
                        .map(provider -> "META-INF/services/" + service.service() + " " + provider))
            .toList();
    List<String> listed = new ArrayList<>();
    try (ModuleReader reader = module(name).open();
        Stream<String> entries = reader.list()) {
      for (String entry : entries.filter(path -> path.matches("META-INF/services/.+")).toList()) {
        new String(reader.open(entry).orElseThrow().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .forEach(provider -> listed.add(entry + " " + provider));
      }
    }
    assertThat(listed).containsExactlyInAnyOrderElementsOf(declared);
  }
}
