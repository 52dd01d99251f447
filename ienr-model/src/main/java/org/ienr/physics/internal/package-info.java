/** Graphs and bands, for both networks. */
@NullMarked
package org.ienr.physics.internal;

import org.jspecify.annotations.NullMarked;
