package org.ienr.importers;

import com.google.common.collect.ImmutableList;
import org.ienr.cases.Case;
import org.ienr.io.FileFault;

/**
 * The result of an import.
 *
 * @param network the undamaged networks, with a horizon of 24 hourly steps
 * @param warnings all that was dropped, approximated or assumed; like findings share one warning
 */
public record ImportedCase(Case network, ImmutableList<FileFault> warnings) {}
