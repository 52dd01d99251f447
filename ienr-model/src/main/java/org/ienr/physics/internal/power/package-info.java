/** The AC power flow of a radial island. */
@NullMarked
package org.ienr.physics.internal.power;

import org.jspecify.annotations.NullMarked;
