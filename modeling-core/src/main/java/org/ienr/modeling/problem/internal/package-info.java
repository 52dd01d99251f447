/** The conventions of arithmetic that every part of a problem shares. */
@NullMarked
package org.ienr.modeling.problem.internal;

import org.jspecify.annotations.NullMarked;
