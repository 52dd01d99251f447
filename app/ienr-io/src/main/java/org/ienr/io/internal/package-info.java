/** Writing files so that a crash loses nothing. */
@NullMarked
package org.ienr.io.internal;

import org.jspecify.annotations.NullMarked;
