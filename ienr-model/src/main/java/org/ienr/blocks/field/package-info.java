/** What the paper lacks. Each block adds nothing unless the case has what it is about. */
@NullMarked
package org.ienr.blocks.field;

import org.jspecify.annotations.NullMarked;
