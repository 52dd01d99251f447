/** Turns plans into points of a restoration model, and back. */
@NullMarked
package org.ienr.planner.internal.model;

import org.jspecify.annotations.NullMarked;
