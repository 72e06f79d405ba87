package org.doublet.solr.update;

import java.security.Principal;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.schema.CopyField;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.update.AddUpdateCommand;
import org.jspecify.annotations.Nullable;

/**
 * A view of a schema in which a catch-all such as {@code <copyField source="*">} leaves the
 * plugin's fields alone. Solr has no other way to keep a field out of one.
 */
final class UncopiedFields extends IndexSchema {
  private final IndexSchema whole;

  private UncopiedFields(IndexSchema whole) {
    super(whole.getDefaultLuceneMatchVersion(), whole.getResourceLoader(), new Properties());
    this.whole = whole;
    name = whole.getSchemaName();
    version = whole.getVersion();
    fields = whole.getFields();
    fieldTypes = whole.getFieldTypes();
    requiredFields = whole.getRequiredFields();
    dynamicFields = whole.getDynamicFields();
    uniqueKeyField = whole.getUniqueKeyField();
    uniqueKeyFieldName = uniqueKeyField.getName();
    uniqueKeyFieldType = uniqueKeyField.getType();
    copyFieldsMap = whole.getCopyFieldsMap();
    // A rule that names our fields is meant for them.
    dynamicCopyFields =
        Stream.of(whole.getDynamicCopyFields())
            .filter(copy -> copy.getRegex().startsWith(IndexFields.PREFIX))
            .toArray(DynamicCopy[]::new);
  }

  /** The command that indexes a keyed record: the same one, unless the schema needs this. */
  static AddUpdateCommand around(AddUpdateCommand command) {
    if (command.getReq().getSchema().getDynamicCopyFields().length == 0) {
      return command;
    }
    AddUpdateCommand copy = new AddUpdateCommand(around(command.getReq()));
    copy.solrDoc = command.solrDoc;
    copy.prevVersion = command.prevVersion;
    copy.overwrite = command.overwrite;
    copy.updateTerm = command.updateTerm;
    copy.commitWithin = command.commitWithin;
    copy.isLastDocInBatch = command.isLastDocInBatch;
    copy.setVersion(command.getVersion());
    copy.setRoute(command.getRoute());
    copy.setFlags(command.getFlags());
    return copy;
  }

  private static SolrQueryRequest around(SolrQueryRequest request) {
    IndexSchema view = new UncopiedFields(request.getSchema());
    return new SolrQueryRequestBase(request.getCore(), request.getParams()) {
      @Override
      public IndexSchema getSchema() {
        return view;
      }

      @Override
      public Map<Object, Object> getContext() {
        return request.getContext();
      }

      @Override
      public SolrIndexSearcher getSearcher() {
        return request.getSearcher();
      }

      @Override
      public @Nullable Principal getUserPrincipal() {
        return request.getUserPrincipal();
      }
    };
  }

  @Override
  public List<CopyField> getCopyFieldsList(String source) {
    return IndexFields.isDerived(whole, source)
        ? super.getCopyFieldsList(source)
        : whole.getCopyFieldsList(source);
  }

  @Override
  public List<String> getCopySources(String target) {
    return whole.getCopySources(target);
  }

  @Override
  public Analyzer getIndexAnalyzer() {
    return whole.getIndexAnalyzer();
  }

  @Override
  public Analyzer getQueryAnalyzer() {
    return whole.getQueryAnalyzer();
  }
}
