/** Small tools that every layer uses: users' text in messages, and disjoint sets. */
@NullMarked
package org.ienr.cases.internal;

import org.jspecify.annotations.NullMarked;
