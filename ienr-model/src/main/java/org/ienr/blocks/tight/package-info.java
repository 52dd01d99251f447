/** Blocks that leave the optimum as it is, and are there for speed. */
@NullMarked
package org.ienr.blocks.tight;

import org.jspecify.annotations.NullMarked;
