package org.bedflow.api.bed;

/**
 * What a correlation may know of a bed, in SI.
 *
 * @param voidage the share of the bed's volume between the particles
 * @param particleDiameter the effective diameter: six times a particle's volume over its surface
 * @param tubeDiameter the diameter of one tube
 * @param viscousCoefficient the first constant, if the correlation has {@link
 *     BedCorrelation#withConstants constants}
 * @param inertialCoefficient the second constant, likewise
 */
public record Packing(
    double voidage,
    double particleDiameter,
    double tubeDiameter,
    double viscousCoefficient,
    double inertialCoefficient) {}
