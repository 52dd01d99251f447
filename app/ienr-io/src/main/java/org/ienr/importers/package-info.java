/**
 * Turns the network files of MATPOWER, OpenDSS, pandapower and GasModels into a case.
 *
 * <p>Each power format is read into one draft, in per unit, which is then made fit for planning.
 * Whatever is dropped, approximated or assumed on the way becomes a warning.
 */
@NullMarked
package org.ienr.importers;

import org.jspecify.annotations.NullMarked;
