package org.ienr.variant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ienr.blocks.Formulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class ProvidersTest {
  @TempDir Path folder;

  public static class Sound implements Variant {
    @Override
    public String name() {
      return "sound";
    }

    @Override
    public Formulation formulation(Formulation base) {
      return base;
    }
  }

  public static final class Twin extends Sound {}

  public static final class Unbuildable extends Sound {
    public Unbuildable() {
      throw new NoClassDefFoundError("a/missing/Library");
    }
  }

  public static final class Misnamed extends Sound {
    @Override
    public String name() {
      return "a+b";
    }
  }

  private Providers listing(String... classes) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(
        services.resolve(Variant.class.getName()),
        Stream.of(classes).map(name -> ProvidersTest.class.getName() + "$" + name).toList());
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      return Providers.load();
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  @Test
  void brokenProvidersDisableNoOther() throws IOException {
    Providers providers = listing("Unbuildable", "Absent", "Misnamed", "Sound");
    assertThat(providers.named("Sound")).isExactlyInstanceOf(Sound.class);
    assertThat(providers.failures()).hasSize(3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> providers.named("other"))
        .withMessageContainingAll(
            "[sound]", "META-INF/services", "Unbuildable", "a/missing/Library");
  }

  @Test
  void aSharedNameIsRefused() throws IOException {
    Providers providers = listing("Sound", "Twin");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> providers.named("sound"))
        .withMessageContainingAll("$Sound", "$Twin");
  }
}
