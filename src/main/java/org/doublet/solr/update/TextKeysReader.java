package org.doublet.solr.update;

import java.io.IOException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterDirectoryReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** An index whose hash keys are listed in hexadecimal. They cannot be looked up in it. */
final class TextKeysReader extends FilterDirectoryReader {
  private final int length;

  /**
   * @param length how many digits of a key to show
   */
  TextKeysReader(DirectoryReader index, int length) throws IOException {
    super(
        index,
        new SubReaderWrapper() {
          @Override
          public LeafReader wrap(LeafReader segment) {
            return new TextKeysSegment(segment, length);
          }
        });
    this.length = length;
  }

  @Override
  protected DirectoryReader doWrapDirectoryReader(DirectoryReader index) throws IOException {
    return new TextKeysReader(index, length);
  }

  @Override
  public @Nullable CacheHelper getReaderCacheHelper() {
    return null;
  }

  private static final class TextKeysSegment extends FilterLeafReader {
    private final int length;

    TextKeysSegment(LeafReader segment, int length) {
      super(segment);
      this.length = length;
    }

    @Override
    public @Nullable Terms terms(String field) throws IOException {
      Terms terms = super.terms(field);
      if (terms == null || !field.equals(IndexFields.FEATURES)) {
        return terms;
      }
      return new FilterTerms(terms) {
        @Override
        public TermsEnum iterator() throws IOException {
          return new FilterTermsEnum(in.iterator()) {
            @Override
            public @Nullable BytesRef next() throws IOException {
              return in.next() == null ? null : term();
            }

            @Override
            public BytesRef term() throws IOException {
              String text = IndexFields.readable(in.term());
              return new BytesRef(text.substring(0, Math.min(length, text.length())));
            }
          };
        }
      };
    }

    /** Solr caches the fields that it uninverts by this, and the keys' field is never one. */
    @Override
    public CacheHelper getCoreCacheHelper() {
      return in.getCoreCacheHelper();
    }

    @Override
    public @Nullable CacheHelper getReaderCacheHelper() {
      return null;
    }
  }
}
