import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes META-INF/services in a folder of classes from the provides clauses of its module, so that
 * the class path finds what the module path does. Maven runs this source file after it compiles.
 */
final class ProviderLists {
  private ProviderLists() {}

  public static void main(String[] args) throws IOException {
    Path classes = Path.of(args[0]);
    Path lists = classes.resolve("META-INF/services");
    if (Files.exists(lists)) {
      try (DirectoryStream<Path> earlier = Files.newDirectoryStream(lists)) {
        for (Path list : earlier) {
          Files.delete(list);
        }
      }
    }
    byte[] module = Files.readAllBytes(classes.resolve("module-info.class"));
    for (ModuleDescriptor.Provides service :
        ModuleDescriptor.read(ByteBuffer.wrap(module)).provides()) {
      Files.writeString(
          Files.createDirectories(lists).resolve(service.service()),
          String.join("\n", service.providers()) + "\n");
    }
  }
}
