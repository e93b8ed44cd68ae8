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
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    assertThat(requires(name)).noneMatch(Pattern.compile("logback|picocli").asPredicate());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"core", "models", "estimators", "inference", "io", "application", "web-adapter"})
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
  @ValueSource(
      strings = {"core", "models", "estimators", "inference", "io", "application", "web", "cli"})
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

  @Test
  void theUseCasesKnowNoAdapter() throws IOException {
    assertThat(requires("application"))
        .noneMatch(Pattern.compile("logback|picocli|cli").asPredicate());
  }

  @ParameterizedTest
  @ValueSource(strings = {"models", "estimators", "inference", "io"})
  void packagesFormNoCycle(String name) throws IOException {
    Map<String, Set<String>> uses = imports(name);
    // Packages that use none of the rest are removed until none is left.
    for (int left = uses.size(); left > 0; left--) {
      Set<String> remaining = Set.copyOf(uses.keySet());
      uses.values().removeIf(used -> Collections.disjoint(used, remaining));
    }
    assertThat(uses).isEmpty();
  }

  @Test
  void eachStageOfTheReaderKnowsOnlyThoseBeforeIt() throws IOException {
    List<String> stages =
        Stream.of(
                ".words",
                ".source",
                ".table",
                ".profile",
                ".recode",
                ".schema",
                ".layout",
                ".infer",
                "")
            .map(stage -> "org.unseen.io.read" + stage)
            .toList();
    imports("io")
        .forEach(
            (user, used) -> {
              if (user.startsWith("org.unseen.io.read")) {
                assertThat(stages).contains(user);
                assertThat(used)
                    .as(user)
                    .doesNotContainAnyElementsOf(
                        stages.subList(stages.indexOf(user), stages.size()));
              }
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"schema", "layout"})
  void whatReadsByASchemaNeverAsksWhatANameSuggests(String stage) throws IOException {
    try (Stream<Path> files =
        Files.list(Outside.ROOT.resolve("io/src/main/java/org/unseen/io/read").resolve(stage))) {
      for (Path file : files.toList()) {
        assertThat(Files.readString(file))
            .as("%s", file)
            .doesNotContain("words.Meaning", "words.Vocabulary", "read.recode");
      }
    }
  }

  @Test
  void nothingOutsideADesignNamesIt() throws IOException {
    assertThat(
            imports("inference").values().stream()
                .flatMap(Set::stream)
                .filter(used -> used.contains(".design.")))
        .containsOnly("org.unseen.inference.design.captures");
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "models", "estimators", "inference", "io"})
  void matricesAreEjmls(String name) throws IOException {
    assertThat(imports(name).values())
        .noneMatch(used -> used.contains("org.apache.commons.math3.linear"));
  }

  /** Returns the packages that each package of a module imports from. */
  private static Map<String, Set<String>> imports(String module) throws IOException {
    Pattern statement = Pattern.compile("(?m)^(?:package|import) ([a-z0-9.]+)[.;]");
    Map<String, Set<String>> uses = new HashMap<>();
    try (Stream<Path> files =
        Files.walk(Outside.ROOT.resolve(module).resolve("src/main/java/org"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        List<String> names =
            statement
                .matcher(Files.readString(file))
                .results()
                .map(found -> found.group(1))
                .toList();
        names.stream()
            .filter(used -> !used.equals(names.get(0)))
            .forEach(uses.computeIfAbsent(names.get(0), key -> new HashSet<>())::add);
      }
    }
    return uses;
  }
}
