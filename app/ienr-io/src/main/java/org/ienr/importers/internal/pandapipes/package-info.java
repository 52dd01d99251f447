/** Reads pandapipes networks. */
@NullMarked
package org.ienr.importers.internal.pandapipes;

import org.jspecify.annotations.NullMarked;
