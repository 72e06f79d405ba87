package org.doublet.cli.dedupe;

import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.doublet.api.ExplainedPair;
import org.doublet.check.MappingReport;
import org.doublet.cli.reading.FileRecord;

/**
 * What the engine says of a collection, in this process or in the Solr of a home.
 *
 * @param groups the ids of each group of two or more, the one to keep first
 * @param areCopies whether two ids are of one edition
 * @param merger makes one document of a kept record, which comes first, and its copies
 */
public record FoundGroups(
    List<List<String>> groups,
    BiPredicate<String, String> areCopies,
    List<ExplainedPair> doubtful,
    List<MappingReport.Warning> warnings,
    Function<List<FileRecord>, Map<String, Object>> merger) {}
