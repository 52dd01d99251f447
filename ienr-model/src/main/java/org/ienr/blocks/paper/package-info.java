/** Mobility and equations (1) to (10) of the paper, a class for each block. */
@NullMarked
package org.ienr.blocks.paper;

import org.jspecify.annotations.NullMarked;
