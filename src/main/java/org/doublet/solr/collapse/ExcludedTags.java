package org.doublet.solr.collapse;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.request.SolrQueryRequest;
import org.jspecify.annotations.Nullable;

/** Finds the sets of tags that a request's facets and stats exclude. */
public final class ExcludedTags {
  private static final Pattern LOCAL_PARAM =
      Pattern.compile("\\{![^}]*?\\bex=(?:'([^']*)'|\"([^\"]*)\"|([^\\s}]+))");

  private ExcludedTags() {}

  /**
   * The empty set, for the results themselves, comes first.
   *
   * @param ignored the names of parameters to pass over
   */
  public static List<Set<String>> of(SolrQueryRequest request, Set<String> ignored) {
    Set<Set<String>> found = new LinkedHashSet<>();
    found.add(Set.of());
    if (request.getContext().containsKey("tags")) {
      for (Map.Entry<String, String[]> param : request.getParams()) {
        for (String value : ignored.contains(param.getKey()) ? new String[0] : param.getValue()) {
          Matcher matcher = LOCAL_PARAM.matcher(value);
          while (matcher.find()) {
            found.add(
                tags(
                    ObjectUtils.firstNonNull(
                        matcher.group(1), matcher.group(2), matcher.group(3))));
          }
        }
      }
      collect(request.getJSON(), found);
    }
    // Such a facet counts records itself, and needs no heads.
    found.removeIf(tags -> tags.contains(HeadsFilter.TAG));
    return List.copyOf(found);
  }

  private static void collect(@Nullable Object json, Set<Set<String>> found) {
    if (json instanceof Map<?, ?> map) {
      map.forEach(
          (name, value) -> {
            if ("excludeTags".equals(name) && value != null) {
              found.add(tags(value));
            } else {
              collect(value, found);
            }
          });
    }
  }

  private static Set<String> tags(Object listed) {
    Collection<?> tags =
        listed instanceof Collection<?> list ? list : StrUtils.splitSmart(listed.toString(), ',');
    return tags.stream().map(tag -> String.valueOf(tag).strip()).collect(Collectors.toSet());
  }
}
