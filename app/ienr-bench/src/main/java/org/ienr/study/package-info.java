/** Studies: options compared over many storms. Start at {@link org.ienr.study.Study}. */
@NullMarked
package org.ienr.study;

import org.jspecify.annotations.NullMarked;
