/**
 * The paper's equations that belong to no block. The shared variables use them, and they use no
 * block.
 */
@NullMarked
package org.ienr.blocks.paper.internal;

import org.jspecify.annotations.NullMarked;
