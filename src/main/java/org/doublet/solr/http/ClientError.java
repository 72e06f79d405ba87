package org.doublet.solr.http;

import org.apache.solr.common.SolrException;
import org.jspecify.annotations.Nullable;

/** A client error, also one whose status Solr has no constant for. */
final class ClientError extends SolrException {
  private static final long serialVersionUID = 1;

  static final int BAD_REQUEST = 400;
  static final int FORBIDDEN = 403;
  static final int NOT_FOUND = 404;
  static final int WRONG_METHOD = 405;
  static final int TOO_LARGE = 413;
  static final int TOO_MANY = 429;

  ClientError(int status, @Nullable String message) {
    super(status, message, null);
  }
}
