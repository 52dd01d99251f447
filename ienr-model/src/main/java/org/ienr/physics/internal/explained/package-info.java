/** What the summary and the report both say of a plan. Not part of the API. */
@NullMarked
package org.ienr.physics.internal.explained;

import org.jspecify.annotations.NullMarked;
