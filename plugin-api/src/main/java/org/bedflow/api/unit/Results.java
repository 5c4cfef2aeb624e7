package org.bedflow.api.unit;

/** Takes a unit's results, in SI. Leave out one that has no value. Do not implement it. */
public interface Results {
  /** Reports a declared number, which must be finite. */
  void put(Result result, double value);

  /** Reports a declared word. */
  void putWord(Result result, String word);

  /** Reports a declared list of numbers. */
  void putList(Result result, double[] values);

  /** Adds a row to a declared list of rows, and returns where that row's results go. */
  Results addRow(Result result);
}
