package org.trendsweep.batch.internal.job;

import java.nio.file.Path;
import org.trendsweep.batch.TableFormat;

/**
 * Where and how a job writes its results.
 *
 * @param report whether the folder gets {@code report.html}
 * @param resume whether to go on from its checkpoint
 */
public record FolderOptions(Path out, TableFormat format, boolean report, boolean resume) {}
