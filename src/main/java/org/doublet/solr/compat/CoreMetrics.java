package org.doublet.solr.compat;

import com.codahale.metrics.Gauge;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import org.apache.solr.core.SolrCore;
import org.apache.solr.metrics.SolrMetricsContext;

/**
 * Registers a core's metrics: with Dropwizard on Solr 9, as {@code QUERY.dedup.pairsScored}, and
 * with OpenTelemetry on Solr 10, as {@code solr_core_dedup_pairs_scored}.
 */
public final class CoreMetrics {
  private static final String TELEMETRY = "io.opentelemetry.api.metrics.";

  private final SolrCore core;
  private final SolrMetricsContext context;

  public CoreMetrics(SolrCore core, SolrMetricsContext context) {
    this.core = core;
    this.context = context;
  }

  public void gauge(String name, LongSupplier value) {
    if (SolrRelease.IS_NINE) {
      Gauge<Long> gauge = value::getAsLong;
      NamedMethod.of(SolrMetricsContext.class, "gauge", 4).call(context, gauge, true, name, path());
      return;
    }
    NamedMethod record =
        NamedMethod.of(NamedMethod.solrClass(TELEMETRY + "ObservableLongMeasurement"), "record", 2);
    Object labels = labels();
    Consumer<Object> read = measurement -> record.call(measurement, value.getAsLong(), labels);
    NamedMethod.of(SolrMetricsContext.class, "observableLongGauge", 3)
        .call(context, telemetryName(name), "Doublet's " + name, read);
  }

  /** Returns what takes each duration, in milliseconds. */
  public DoubleConsumer timer(String name) {
    if (SolrRelease.IS_NINE) {
      var timer =
          (com.codahale.metrics.Timer)
              NamedMethod.of(SolrMetricsContext.class, "timer", 2).get(context, name, path());
      return millis -> timer.update((long) (millis * 1000), TimeUnit.MICROSECONDS);
    }
    NamedMethod make = NamedMethod.of(SolrMetricsContext.class, "doubleHistogram", 2);
    Object histogram = make.get(context, telemetryName(name + "Ms"), "Doublet's " + name);
    NamedMethod record = NamedMethod.of(make.returnType(), "record", 2);
    Object labels = labels();
    return millis -> record.call(histogram, millis, labels);
  }

  private static String[] path() {
    return new String[] {"QUERY", "dedup"};
  }

  private static String telemetryName(String name) {
    return "solr_core_dedup_" + name.replaceAll("(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
  }

  private Object labels() {
    return NamedMethod.of(SolrCore.class, "getCoreAttributes", 0).get(core);
  }
}
