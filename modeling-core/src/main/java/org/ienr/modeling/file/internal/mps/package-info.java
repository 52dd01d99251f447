/** The MPS format, free and fixed. */
@NullMarked
package org.ienr.modeling.file.internal.mps;

import org.jspecify.annotations.NullMarked;
