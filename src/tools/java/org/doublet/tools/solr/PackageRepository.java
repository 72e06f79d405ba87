package org.doublet.tools.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;

/**
 * Adds a signed jar to a repository for {@code bin/solr package}. The releases that the folder
 * holds already stay in it.
 */
public final class PackageRepository {
  private static final String USAGE = "Usage: package-repository JAR KEY.pem FOLDER";

  private PackageRepository() {}

  public static void main(String[] args) throws IOException, GeneralSecurityException {
    if (args.length != 3) {
      throw new IllegalArgumentException(USAGE);
    }
    add(Path.of(args[0]), Path.of(args[1]), Path.of(args[2]));
  }

  public static void add(Path jar, Path keyFile, Path folder)
      throws IOException, GeneralSecurityException {
    RSAPrivateCrtKey key = readKey(keyFile);
    byte[] publicKey =
        KeyFactory.getInstance("RSA")
            .generatePublic(new RSAPublicKeySpec(key.getModulus(), key.getPublicExponent()))
            .getEncoded();
    Path published = folder.resolve("publickey.der");
    if (Files.exists(published) && !Arrays.equals(publicKey, Files.readAllBytes(published))) {
      throw new IllegalArgumentException(folder + " is signed with another key than " + keyFile);
    }
    // The only algorithm that Solr checks packages with.
    Signature signature = Signature.getInstance("SHA1withRSA");
    signature.initSign(key);
    signature.update(Files.readAllBytes(jar));

    String version = versionOf(jar);
    String file = "solr-doublet-" + version + ".jar";
    Path index = Files.createDirectories(folder).resolve("repository.json");
    List<Object> releases = new ArrayList<>();
    if (Files.exists(index)) {
      for (JsonNode release : Json.parse(Files.readString(index)).at("/0/versions")) {
        if (!release.path("version").asText().equals(version)) {
          releases.add(release);
        }
      }
    }
    String signed = Base64.getEncoder().encodeToString(signature.sign());
    releases.add(
        Map.of(
            "version", version,
            "date", LocalDate.now(ZoneOffset.UTC).toString(),
            "artifacts", List.of(Map.of("url", file, "sig", signed)),
            "manifest", Map.of("version-constraint", ">=9.4.0 <11.0.0", "plugins", List.of())));
    Files.copy(jar, folder.resolve(file), StandardCopyOption.REPLACE_EXISTING);
    Files.write(published, publicKey);
    Map<String, Object> entry =
        Map.of(
            "name", "doublet", "description", "Shows each publication once", "versions", releases);
    Files.writeString(index, Json.write(List.of(entry)));
  }

  /** The version in a plugin jar's manifest. */
  public static String versionOf(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.getManifest().getMainAttributes().getValue("Implementation-Version");
    }
  }

  private static RSAPrivateCrtKey readKey(Path file) {
    try {
      String base64 =
          Files.readString(file).replaceAll("-----(BEGIN|END) PRIVATE KEY-----|\\s", "");
      return (RSAPrivateCrtKey)
          KeyFactory.getInstance("RSA")
              .generatePrivate(new PKCS8EncodedKeySpec(Base64.getDecoder().decode(base64)));
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          file
              + " is no unencrypted RSA key. Make one: openssl genpkey -algorithm RSA -out KEY.pem",
          e);
    }
  }
}
