/** Reads MATPOWER cases. */
@NullMarked
package org.ienr.importers.internal.matpower;

import org.jspecify.annotations.NullMarked;
