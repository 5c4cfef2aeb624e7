package org.bedflow.api.unit;

import org.bedflow.api.InvalidInputException;

/** A kind of equipment, such as the packed bed. Immutable, and called from many threads. */
public interface UnitType {
  /** Returns the declaration that validation, help, the schema and all studies are made from. */
  UnitSpec spec();

  /**
   * Returns the operation for one set of inputs. Each input is already within its declared range,
   * and the declared rules hold. Work that needs no stream belongs here.
   *
   * @throws InvalidInputException if the inputs contradict each other
   */
  UnitOperation configure(Inputs inputs);
}
