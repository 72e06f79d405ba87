package org.doublet.solr.search;

import java.util.List;
import java.util.function.Supplier;
import org.doublet.merge.MergeAdvice;
import org.doublet.profile.Profile;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.grouping.GroupService;

/**
 * What a search needs of its core.
 *
 * @param parts those that may rewrite results
 */
public record SearchServices(
    Profile profile,
    GroupService groups,
    Supplier<MergeAdvice> mergeAdvice,
    List<PluginPart> parts) {}
