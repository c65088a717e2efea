/**
 * Fuzz targets for all that axp parses. {@code SeededFuzzTest} gives each a few seeded inputs in every build, and
 * {@code Campaign} hands them to Jazzer.
 */
package axp.console.fuzz;
