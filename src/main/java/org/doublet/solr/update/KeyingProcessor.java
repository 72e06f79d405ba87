package org.doublet.solr.update;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.RealTimeGetComponent;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.UpdateCommand;
import org.apache.solr.update.processor.DistributedUpdateProcessor;
import org.apache.solr.update.processor.DistributingUpdateProcessorFactory;
import org.apache.solr.update.processor.NestedUpdateProcessorFactory;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.util.RefCounted;
import org.doublet.group.IndexedRecord;
import org.doublet.key.Bibkey;
import org.doublet.key.BlockingKeyMaker;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.PluginPart;
import org.doublet.text.PersonName;

/** Adds the hash keys and features to each record that passes, and to its nested records. */
public final class KeyingProcessor extends UpdateRequestProcessor {
  private final SolrCore core;
  private final Profile profile;
  private final List<PluginPart> parts;

  private final BlockingKeyMaker blocking;
  private final IndexSchema schema;

  /** For each field of the profile: itself and the fields that the schema copies into it. */
  private final Map<String, List<String>> inputs = new LinkedHashMap<>();

  public KeyingProcessor(
      SolrCore core,
      Profile profile,
      List<PluginPart> parts,
      IndexSchema schema,
      UpdateRequestProcessor next) {
    super(next);
    this.core = core;
    this.profile = profile;
    this.parts = parts;

    this.schema = schema;
    blocking = new BlockingKeyMaker(profile);
    for (FieldSpec field : profile.fields()) {
      List<String> names = new ArrayList<>(List.of(field.name()));
      if (schema.getFieldOrNull(field.name()) != null) {
        names.addAll(schema.getCopySources(field.name()));
      }
      inputs.put(field.name(), names);
    }
  }

  @Override
  public void processAdd(AddUpdateCommand command) throws IOException {
    if (!command.isInPlaceUpdate()) {
      addKeyed(command);
    } else if (touchesProfile(command.solrDoc)) {
      addWhole(command);
    } else {
      super.processAdd(command);
    }
  }

  private void addKeyed(AddUpdateCommand command) throws IOException {
    nameChildren(command);
    key(command.solrDoc, "");
    super.processAdd(UncopiedFields.around(command));
  }

  /**
   * Solr gives nested records their ids only at the end of the chain. Doing it twice is harmless.
   */
  private static void nameChildren(AddUpdateCommand command) throws IOException {
    if (!children(command.solrDoc).isEmpty()) {
      try (UpdateRequestProcessor namer =
          new NestedUpdateProcessorFactory()
              .getInstance(command.getReq(), new SolrQueryResponse(), null)) {
        if (namer != null) {
          namer.processAdd(command);
        }
      }
    }
  }

  private boolean touchesProfile(SolrInputDocument update) {
    return profile.fields().stream()
        .anyMatch(
            field ->
                (field.isStored() || profile.limits().reads(field.name()))
                    && update.containsKey(field.name()));
  }

  /** An in-place update cannot change keys, so this core indexes the whole record again instead. */
  private void addWhole(AddUpdateCommand command) throws IOException {
    refuseLoss(command);
    SolrInputDocument update = command.solrDoc;
    long previousVersion = command.prevVersion;
    BytesRef root = command.getIndexedId();
    SolrInputDocument whole =
        RealTimeGetComponent.getInputDocument(
            core, root, root, null, null, RealTimeGetComponent.Resolution.ROOT_WITH_CHILDREN);
    if (whole == null) {
      super.processAdd(command);
      return;
    }
    update.forEach(whole::put);
    try {
      command.solrDoc = whole;
      command.prevVersion = -1;
      addKeyed(command);
    } finally {
      // Replicas are sent the update as it came, and make it whole themselves.
      command.solrDoc = update;
      command.prevVersion = previousVersion;
    }
  }

  private void refuseLoss(AddUpdateCommand command) throws IOException {
    // The leader answers for an update that is being copied or replayed.
    if ((command.getFlags() & (UpdateCommand.REPLAY | UpdateCommand.PEER_SYNC)) != 0
        || DistributedUpdateProcessor.DistribPhase.FROMLEADER
            .name()
            .equals(
                command
                    .getReq()
                    .getParams()
                    .get(DistributingUpdateProcessorFactory.DISTRIB_UPDATE_PARAM))) {
      return;
    }
    core.getUpdateHandler().getUpdateLog().openRealtimeSearcher();
    RefCounted<SolrIndexSearcher> searcher = core.getRealtimeSearcher();
    try {
      Optional<String> loss = RewriteLossCheck.loss(searcher.get(), false);
      if (loss.isPresent()) {
        throw new SolrException(
            SolrException.ErrorCode.BAD_REQUEST,
            "This in-place update changes a field of the dedup profile, and keying record "
                + command.getPrintableId()
                + " again could lose "
                + loss.get()
                + ". Send the whole record instead");
      }
    } finally {
      searcher.decref();
    }
  }

  /**
   * @param place stands in for the id of a nested record that has none
   */
  private void key(SolrInputDocument document, String place) {
    // An atomic update brings the old keys along.
    document.keySet().removeIf(name -> IndexFields.isDerived(schema, name));
    SchemaField uniqueKey = schema.getUniqueKeyField();
    Object given = document.getFieldValue(uniqueKey.getName());
    String id = given == null ? place : SourceRecord.text(uniqueKey.getType().toNativeType(given));
    if (given == null && place.isEmpty()) {
      return;
    }
    List<SolrInputDocument> children = children(document);
    for (int i = 0; i < children.size(); i++) {
      key(children.get(i), id + "/#" + i);
    }
    // Nothing could name a record without an id, so it gets no keys and stands alone.
    SourceRecord source = new SourceRecord(id, given == null ? Map.of() : values(document));
    SourceRecord whole = profile.withMarc(source);
    List<PersonName> authors = profile.authors(whole);
    PreparedRecord record = profile.prepare(whole, authors);
    Bibkey.of(profile, whole, authors)
        .ifPresent(bibkey -> document.setField(IndexFields.BIBKEY, bibkey));
    document.setField(IndexFields.FEATURES, IndexedRecord.of(profile, blocking, record).bytes());
    for (PluginPart part : parts) {
      part.index(source, record, document::addField);
    }
  }

  private static List<SolrInputDocument> children(SolrInputDocument document) {
    List<SolrInputDocument> children = new ArrayList<>();
    if (document.hasChildDocuments()) {
      children.addAll(document.getChildDocuments());
    }
    for (SolrInputField field : document) {
      if (field.getFirstValue() instanceof SolrInputDocument) {
        for (Object value : field) {
          if (value instanceof SolrInputDocument child) {
            children.add(child);
          }
        }
      }
    }
    return children;
  }

  private Map<String, List<String>> values(SolrInputDocument document) {
    Map<String, List<String>> values = new HashMap<>();
    inputs.forEach(
        (name, sources) -> {
          for (String source : sources) {
            SolrInputField field = document.getField(source);
            if (field == null) {
              continue;
            }
            for (Object value : field) {
              if (value != null && !(value instanceof SolrInputDocument)) {
                values
                    .computeIfAbsent(name, unused -> new ArrayList<>(2))
                    .add(SourceRecord.text(value));
              }
            }
          }
        });
    return values;
  }
}
