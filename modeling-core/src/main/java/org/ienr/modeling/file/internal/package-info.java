/**
 * What the formats share: lines of text, a draft of a model, and the ways between it and a model.
 */
@NullMarked
package org.ienr.modeling.file.internal;

import org.jspecify.annotations.NullMarked;
