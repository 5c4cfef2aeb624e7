package org.bedflow.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.bedflow.core.Flowsheet;
import org.bedflow.core.Simulator;

/** What the benchmarks share. */
final class Work {
  private int count;

  static Flowsheet flowsheet(String name) {
    try (InputStream in =
        Objects.requireNonNull(Work.class.getResourceAsStream("/" + name + ".yaml"), name)) {
      return Simulator.create().parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a new flow each time, from 0.3 to 0.8 kg/s: the floor's range, in another order. */
  double nextFlow() {
    count = (count + 7919) % 1_000_000;
    return 0.3 + 5e-7 * count;
  }
}
