package org.bedflow.core.internal.model;

/** A new value for one input. */
public record Change(Slot slot, Value value) {}
