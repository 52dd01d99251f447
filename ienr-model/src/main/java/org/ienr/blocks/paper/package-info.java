/**
 * Mobility and equations (1) to (10) of the paper, a class for each block. A comment gives each
 * equation's number, and says "Departure" where the paper is silent or wrong.
 *
 * <p>The variables are in {@link org.ienr.restoration.Restoration}, each with its symbol. {@code
 * when(z).then(row)} is the paper's M (1 − z), and {@code when(fact)} its Iverson bracket. A sum
 * over all that is at a node or a store is a {@link org.ienr.restoration.Balance}, to which each
 * block adds its terms.
 */
@NullMarked
package org.ienr.blocks.paper;

import org.jspecify.annotations.NullMarked;
