/** Reads pandapower networks. */
@NullMarked
package org.ienr.importers.internal.pandapower;

import org.jspecify.annotations.NullMarked;
