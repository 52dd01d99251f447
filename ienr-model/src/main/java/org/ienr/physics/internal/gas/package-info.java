/** The steady flow of gas. */
@NullMarked
package org.ienr.physics.internal.gas;

import org.jspecify.annotations.NullMarked;
