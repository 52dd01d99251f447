/** Numbers and names as text. */
@NullMarked
package org.ienr.modeling.print.internal;

import org.jspecify.annotations.NullMarked;
