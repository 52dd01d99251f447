/** Evaluates the part of MATLAB that MATPOWER and matgas files use. */
@NullMarked
package org.ienr.importers.internal.matlab;

import org.jspecify.annotations.NullMarked;
