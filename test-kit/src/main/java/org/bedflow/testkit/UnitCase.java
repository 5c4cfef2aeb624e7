package org.bedflow.testkit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.bedflow.core.FlowsheetBuilder;

/**
 * A generated unit.
 *
 * @param type its type
 * @param keys its inputs, as {@link FlowsheetBuilder#set} takes them
 */
public record UnitCase(String type, Map<String, Object> keys) {
  /** Copies the keys. */
  public UnitCase {
    keys = Collections.unmodifiableMap(new LinkedHashMap<>(keys));
  }

  /** Returns a unit with no keys yet. */
  public static UnitCase of(String type) {
    return new UnitCase(type, Map.of());
  }

  /** Returns a copy with a key added or replaced. */
  public UnitCase with(String key, Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(keys);
    changed.put(key, value);
    return new UnitCase(type, changed);
  }

  /** Returns a copy without a key. */
  public UnitCase without(String key) {
    Map<String, Object> changed = new LinkedHashMap<>(keys);
    changed.remove(key);
    return new UnitCase(type, changed);
  }

  /** Adds it to a flowsheet. Its streams are still to be named, with {@code in} and {@code out}. */
  public FlowsheetBuilder addTo(FlowsheetBuilder builder, String name) {
    builder.unit(name, type);
    keys.forEach(builder::set);
    return builder;
  }
}
