package org.bedflow.core.internal.model;

import static org.bedflow.api.internal.Suggestions.quote;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bedflow.api.internal.Suggestions;
import org.bedflow.core.internal.io.Findings;

/** Checks that names are unique, and that each stream has one maker and one taker at most. */
public final class Connections {
  private Connections() {}

  /** A feed or a unit as far as its connections go, which is known even if its type is not. */
  public record Ends(
      String name, boolean feed, List<String> inlets, List<String> outlets, Origin origin) {}

  /** Notes every fault. */
  public static void check(List<Ends> all, Findings findings) {
    Map<String, Ends> makers = new LinkedHashMap<>();
    for (Ends part : all) {
      for (String stream : part.outlets()) {
        Ends first = makers.putIfAbsent(stream, part);
        if (first != null) {
          add(
              findings,
              part,
              "out",
              quote(stream)
                  + " is already "
                  + (first.feed() ? "a feed" : "made by " + quote(first.name()))
                  + ". Give it another name, and join streams with a mixer.");
        }
      }
    }
    Map<String, Ends> takers = new HashMap<>();
    for (Ends part : all) {
      if (!part.feed() && makers.containsKey(part.name())) {
        add(findings, part, "", "a stream has this name too. Rename one of them.");
      }
      for (String stream : part.inlets()) {
        Ends first = takers.putIfAbsent(stream, part);
        if (!makers.containsKey(stream)) {
          add(
              findings,
              part,
              "in",
              "nothing makes the stream "
                  + quote(stream)
                  + ". "
                  + Suggestions.hint(stream, makers.keySet()));
        } else if (first != null) {
          add(
              findings,
              part,
              "in",
              quote(stream)
                  + " already goes into "
                  + quote(first.name())
                  + ". Divide it with a splitter.");
        }
      }
    }
    if (findings.count() == 0) {
      checkFed(all, takers, findings);
    }
  }

  private static void checkFed(List<Ends> all, Map<String, Ends> takers, Findings findings) {
    Set<String> fed = new HashSet<>();
    Deque<Ends> waiting =
        all.stream().filter(Ends::feed).collect(Collectors.toCollection(ArrayDeque::new));
    while (!waiting.isEmpty()) {
      for (String stream : waiting.pop().outlets()) {
        Ends taker = takers.get(stream);
        if (taker != null && fed.add(taker.name())) {
          waiting.push(taker);
        }
      }
    }
    all.stream()
        .filter(part -> !part.feed() && !fed.contains(part.name()))
        .findFirst()
        .ifPresent(
            part ->
                add(
                    findings,
                    part,
                    "in",
                    "no feed reaches this unit: it is in or behind a closed loop. Bring a feed into"
                        + " the loop through a mixer."));
  }

  private static void add(Findings findings, Ends part, String key, String message) {
    findings.add(part.origin().line(key), Findings.join(part.name(), key), message);
  }
}
