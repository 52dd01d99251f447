/** The sets, data and scales of the blocks, kept apart from their rows. */
@NullMarked
package org.ienr.blocks.internal;

import org.jspecify.annotations.NullMarked;
