/** Showing users' text in messages. */
@NullMarked
package org.ienr.cases.internal;

import org.jspecify.annotations.NullMarked;
