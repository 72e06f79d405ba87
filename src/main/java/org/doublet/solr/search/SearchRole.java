package org.doublet.solr.search;

import java.io.IOException;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.ShardRequest;

/** The part that this core plays in one search with {@code dedup=true}. */
public interface SearchRole {
  /** No part at all. */
  SearchRole NONE = new SearchRole() {};

  /** Runs after Solr's own components have processed a search on this core. */
  default void process() throws IOException {}

  /** Sends the requests of the current distributed stage, and returns the next stage it needs. */
  default int distribute() {
    return ResponseBuilder.STAGE_DONE;
  }

  default void modify(ShardRequest request) {}

  default void receive(ShardRequest request) {}

  /** Runs when a distributed search has its results. */
  default void finish() {}
}
