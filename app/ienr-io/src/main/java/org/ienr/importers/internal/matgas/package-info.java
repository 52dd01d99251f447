/** Reads matgas networks. */
@NullMarked
package org.ienr.importers.internal.matgas;

import org.jspecify.annotations.NullMarked;
