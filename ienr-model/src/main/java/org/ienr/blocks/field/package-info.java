/** What the paper lacks. Each block adds nothing unless the case asks for it. */
@NullMarked
package org.ienr.blocks.field;

import org.jspecify.annotations.NullMarked;
