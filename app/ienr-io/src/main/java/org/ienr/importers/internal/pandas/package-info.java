/** Reads the tables that pandapower and pandapipes save as JSON. */
@NullMarked
package org.ienr.importers.internal.pandas;

import org.jspecify.annotations.NullMarked;
