/** The LP format. */
@NullMarked
package org.ienr.modeling.file.internal.lp;

import org.jspecify.annotations.NullMarked;
