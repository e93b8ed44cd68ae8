package org.unseen.application;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;

/** Loads the providers in a folder of jars, jar by jar, so that a fault can name its jar. */
public final class Plugins {
  // A loader's name stands in each frame of its classes, and so leads from a fault to the folder.
  private static final String LOADER = "plug-ins in ";

  private Plugins() {}

  public static Catalogue add(Catalogue installed, Path folder) {
    List<Path> jars;
    List<URL> urls = new ArrayList<>();
    try {
      jars = jars(folder);
      for (Path jar : jars) {
        urls.add(jar.toUri().toURL());
      }
    } catch (IOException e) {
      throw new InputException(
          folder
              + ": This is not a folder that can be read. Give --plugins the folder that holds the jars.",
          e);
    }
    if (jars.isEmpty()) {
      throw new InputException(folder + ": There is no jar here. Build the plug-in first.");
    }
    ClassLoader loader =
        new URLClassLoader(
            LOADER + folder, urls.toArray(URL[]::new), Plugins.class.getClassLoader());
    Catalogue catalogue = installed;
    for (Path jar : jars) {
      try {
        for (String name : providers(jar)) {
          catalogue =
              catalogue.with(Class.forName(name, true, loader).getConstructor().newInstance());
        }
      } catch (InputException e) {
        throw new InputException(jar + ": " + e.getMessage(), e);
      } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
        throw new InputException(
            jar
                + ": This plug-in cannot be loaded ("
                + Objects.requireNonNullElse(e.getCause(), e)
                + "). Rebuild it for this version of Unseen, or take it out of the folder.",
            e);
      }
    }
    return catalogue;
  }

  /** Returns a message that names the jar, if something was thrown from within a plug-in. */
  public static Optional<String> blame(Throwable thrown) {
    // The outermost such frame is the provider's. Inner ones may be those of its libraries.
    return Stream.of(thrown.getStackTrace())
        .filter(frame -> String.valueOf(frame.getClassLoaderName()).startsWith(LOADER))
        .reduce((inner, outer) -> outer)
        .map(
            frame ->
                jarOf(frame)
                    + ": This plug-in failed in "
                    + frame.getClassName()
                    + " ("
                    + thrown
                    + "). Report that to its author, or take it out of the folder.")
        .or(() -> Optional.ofNullable(thrown.getCause()).flatMap(Plugins::blame));
  }

  private static Path jarOf(StackTraceElement frame) {
    Path folder = Path.of(frame.getClassLoaderName().substring(LOADER.length()));
    try {
      for (Path file : jars(folder)) {
        try (JarFile jar = new JarFile(file.toFile())) {
          if (jar.getEntry(frame.getClassName().replace('.', '/') + ".class") != null) {
            return file;
          }
        }
      }
      return folder;
    } catch (IOException e) {
      return folder;
    }
  }

  private static List<Path> jars(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  private static Set<String> providers(Path file) throws IOException {
    List<String> services = Catalogue.services().stream().map(Class::getName).toList();
    Set<String> names = new LinkedHashSet<>();
    try (JarFile jar = new JarFile(file.toFile())) {
      for (JarEntry entry : jar.stream().toList()) {
        if (entry.getName().equals("module-info.class")) {
          try (InputStream in = jar.getInputStream(entry)) {
            ModuleDescriptor.read(in).provides().stream()
                .filter(provides -> services.contains(provides.service()))
                .forEach(provides -> names.addAll(provides.providers()));
          }
        } else if (services.contains(entry.getName().replace("META-INF/services/", ""))) {
          try (InputStream in = jar.getInputStream(entry)) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .forEach(names::add);
          }
        }
      }
    }
    return names;
  }
}
