package org.bedflow.core.internal.plugin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bedflow.api.PluginException;

/** The names of one kind of contribution, each of which only one plugin may hold. */
final class Names<T> {
  private final String kind;
  private final Map<String, Contribution<T>> byName = new HashMap<>();
  private final List<String> spellings = new ArrayList<>();

  Names(String kind) {
    this.kind = kind;
  }

  void add(String name, List<String> aliases, T item, String plugin) {
    List<String> names = new ArrayList<>(aliases);
    names.add(0, name);
    for (String each : names) {
      Contribution<T> holder =
          byName.putIfAbsent(Catalog.fold(each), new Contribution<>(item, plugin));
      if (holder != null) {
        throw clash(kind, each, plugin, "the plugin " + holder.plugin());
      }
      spellings.add(each);
    }
  }

  static PluginException clash(String kind, String name, String plugin, String holder) {
    return new PluginException(
        plugin,
        "its "
            + kind
            + " '"
            + name
            + "' has a name that "
            + holder
            + " already uses. Remove one of them, or have it renamed.",
        null);
  }

  Optional<T> find(String name) {
    return Optional.ofNullable(byName.get(Catalog.fold(name))).map(Contribution::item);
  }

  List<String> spellings() {
    return Collections.unmodifiableList(spellings);
  }
}
