package org.bedflow.api.unit;

import java.util.List;

/** All that a unit type declares: its name, ports, parameters and results. Immutable. */
public final class UnitSpec {
  /** How many streams a side of a unit takes. */
  public enum Ports {
    /** Exactly one. */
    ONE,
    /** A list of one or more. */
    MANY
  }

  private final String name;
  private final List<String> aliases;
  private final String help;
  private final Ports inlets;
  private final Ports outlets;
  private final Keys keys;
  private final List<Result> results;

  private UnitSpec(
      String name,
      List<String> aliases,
      String help,
      Ports inlets,
      Ports outlets,
      Keys keys,
      List<Result> results) {
    this.name = name;
    this.aliases = aliases;
    this.help = help;
    this.inlets = inlets;
    this.outlets = outlets;
    this.keys = keys;
    this.results = results;
    for (String reserved : List.of("type", "in", "out")) {
      if (keys.find(reserved).isPresent()) {
        throw new IllegalArgumentException(name + " declares the reserved key " + reserved);
      }
    }
  }

  /** Declares a type with one inlet and one outlet. */
  public static UnitSpec of(String name, String help, Keys keys, List<Result> results) {
    return new UnitSpec(name, List.of(), help, Ports.ONE, Ports.ONE, keys, List.copyOf(results));
  }

  /** Returns a copy that answers to these names too. */
  public UnitSpec withAliases(String... aliases) {
    return new UnitSpec(name, List.of(aliases), help, inlets, outlets, keys, results);
  }

  /** Returns a copy with other ports. */
  public UnitSpec withPorts(Ports inlets, Ports outlets) {
    return new UnitSpec(name, aliases, help, inlets, outlets, keys, results);
  }

  /** Returns the name that {@code type} gives. */
  public String name() {
    return name;
  }

  /** Returns the other names. */
  public List<String> aliases() {
    return aliases;
  }

  /** Returns one line of help. */
  public String help() {
    return help;
  }

  /** Returns how many streams {@code in} takes. */
  public Ports inlets() {
    return inlets;
  }

  /** Returns how many streams {@code out} takes. */
  public Ports outlets() {
    return outlets;
  }

  /** Returns the parameters and their rules. */
  public Keys keys() {
    return keys;
  }

  /** Returns the results, in the order in which they are shown. */
  public List<Result> results() {
    return results;
  }
}
