package org.doublet.solr.search;

import java.util.List;
import java.util.function.Supplier;
import org.doublet.merge.MergeAdvice;
import org.doublet.merge.MergeSettings;
import org.doublet.profile.Profile;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.collapse.SearchCache;
import org.doublet.solr.grouping.GroupService;

/**
 * What a search needs of its core.
 *
 * @param parts those that may filter a search or rewrite its results
 */
public record SearchServices(
    Profile profile,
    GroupService groups,
    Supplier<MergeAdvice> mergeAdvice,
    MergeSettings merging,
    Refinements refinements,
    SearchCache cache,
    ShardParcels parcels,
    List<PluginPart> parts) {}
