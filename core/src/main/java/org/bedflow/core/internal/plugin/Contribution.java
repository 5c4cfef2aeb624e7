package org.bedflow.core.internal.plugin;

import com.google.inject.Binding;
import com.google.inject.Injector;
import com.google.inject.TypeLiteral;
import com.google.inject.spi.ElementSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Something that a plugin contributes, and the plugin's name. */
public record Contribution<T>(T item, String plugin) {
  /** Marks a binding as a plugin's, in the injector and in Guice's own messages. */
  public record Source(String plugin) {
    @Override
    public String toString() {
      return "the plugin " + plugin;
    }
  }

  /** Returns all that plugins have bound to a type. */
  public static <T> List<Contribution<T>> all(Injector injector, Class<T> type) {
    List<Contribution<T>> all = new ArrayList<>();
    for (Binding<T> binding : injector.findBindingsByType(TypeLiteral.get(type))) {
      pluginOf(binding.getSource())
          .ifPresent(
              plugin ->
                  all.add(
                      new Contribution<>(
                          Guards.call(
                              plugin,
                              "making a " + type.getSimpleName(),
                              () -> binding.getProvider().get()),
                          plugin)));
    }
    return all;
  }

  /** Returns the plugin that a binding or an error of Guice's comes from, if any. */
  public static Optional<String> pluginOf(Object source) {
    Object declaring =
        source instanceof ElementSource element ? element.getDeclaringSource() : source;
    return declaring instanceof Source marked ? Optional.of(marked.plugin()) : Optional.empty();
  }
}
