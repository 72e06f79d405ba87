package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.util.Base64;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.OfficialSolr;
import org.doublet.tools.solr.PackageRepository;
import org.doublet.tools.solr.SolrHome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Installs and updates the plugin with {@code bin/solr package}, as the manual says. */
class SolrPackageIT {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"9, --cloud -Denable.packages=true", "10, -Dsolr.packages.enabled=true"})
  void anUpdateNeedsNoReloadByHand(int major, String options) throws Exception {
    ReleaseFixture.require(major);
    Path key = newKey();
    Path repository = folder.resolve("repository");
    PackageRepository.add(JarFiles.PLUGIN, key, repository);
    HttpServer server = serve(repository);
    try (OfficialSolr solr = new OfficialSolr(major, SolrHome.temporary())) {
      Path bundle = ReleaseFixture.unpack(folder);
      solr.start(options);
      solr.run(
          bundle,
          ("REPOSITORY=http://127.0.0.1:" + server.getAddress().getPort() + "\n")
              + ReleaseFixture.commands(bundle.resolve("docs/solrcloud.md"), "As a package"));
      Http core = solr.core("publications");
      core.index(ShelfFixture.records());
      ShelfFixture.decide(core, "b", "c", true);
      assertThat(core.awaitSettled().path("version").asText()).isEqualTo(ReleaseFixture.version());

      PackageRepository.add(ReleaseFixture.jarOfRelease("99.0.0", folder), key, repository);
      solr.run(bundle, "\"$SOLR/bin/solr\" package install doublet:99.0.0");

      ShelfFixture.await(
          "the new release",
          () -> core.get("/dedup/status").path("version").asText().equals("99.0.0"));
      core.index(ShelfFixture.records("a3", "a4", "b", "c"));
      core.awaitSettled();
      assertThat(Json.ids(core.select("q", "{!dedupVersions}a1")))
          .containsExactlyInAnyOrder("a1", "a2", "a3", "a4");
      assertThat(ShelfFixture.works(core)).isEqualTo(2);
      ReleaseFixture.assertLinked(solr);
    } finally {
      server.stop(0);
    }
  }

  @Test
  void aWrongKeyIsRefusedAndNamed() throws Exception {
    Path repository = folder.resolve("repository");
    PackageRepository.add(JarFiles.PLUGIN, newKey(), repository);

    assertThatThrownBy(() -> PackageRepository.add(JarFiles.PLUGIN, newKey(), repository))
        .hasMessageContaining("signed with another key");
    assertThatThrownBy(() -> PackageRepository.add(JarFiles.PLUGIN, Path.of("LICENSE"), repository))
        .hasMessageContaining("LICENSE is no unencrypted RSA key");
  }

  private Path newKey() throws IOException, GeneralSecurityException {
    byte[] key = KeyPairGenerator.getInstance("RSA").generateKeyPair().getPrivate().getEncoded();
    return Files.writeString(
        Files.createTempFile(folder, "key", ".pem"), Base64.getMimeEncoder().encodeToString(key));
  }

  private static HttpServer serve(Path repository) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            Path name = Path.of(exchange.getRequestURI().getPath()).getFileName();
            byte[] file = Files.readAllBytes(repository.resolve(name));
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, file.length);
            exchange.getResponseBody().write(file);
          }
        });
    server.start();
    return server;
  }
}
