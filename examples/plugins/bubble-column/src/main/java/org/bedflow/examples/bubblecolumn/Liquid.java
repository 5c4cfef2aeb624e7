package org.bedflow.examples.bubblecolumn;

/** The liquid that stands in the column, in SI. */
record Liquid(double density, double viscosity, double surfaceTension) {}
