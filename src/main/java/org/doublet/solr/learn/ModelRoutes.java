package org.doublet.solr.learn;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.doublet.input.InputReader;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.solr.api.RouteCall;
import org.doublet.work.WorkModel;

/** Lists, downloads and changes models. */
final class ModelRoutes {
  private final Profile profile;
  private final ModelRepository repository;

  ModelRoutes(Profile profile, ModelRepository repository) {
    this.profile = profile;
    this.repository = repository;
  }

  void list(RouteCall call) {
    repository.describe().forEach(call::reply);
  }

  void download(RouteCall call) {
    String file = repository.namedOrActive(call.params().get("name")).toJson();
    call.replyRaw("application/json; charset=utf-8", file.getBytes(UTF_8));
  }

  void change(RouteCall call) {
    InputReader body = InputReader.json(call.json(), "The body");
    if (body.has("format") || body.has("scorer")) {
      keep(call, Model.fromJson(call.json().toString()), "uploaded", "", false);
    } else if (body.has("upload")) {
      body.only("upload", "name", "activate");
      Model model = body.read("upload", file -> Model.fromJson(file.toString()));
      keep(call, renamed(model, body), "uploaded", "", body.flag("activate", false));
    } else if (body.has("edit")) {
      Model parent = repository.named(body.text("edit"));
      Model model = renamed(ModelEdit.apply(parent, body), body);
      keep(call, model, "edited", parent.name(), body.flag("activate", false));
    } else if (body.has("activate")) {
      repository.activate(body.only("activate").text("activate"), call.user());
    } else if (body.flag("rollback", false)) {
      body.only("rollback");
      repository.rollBack(call.user());
    } else if (body.has("delete")) {
      repository.delete(body.only("delete").text("delete"));
    } else {
      throw new IllegalArgumentException(
          "The body must be a model file, or hold one of activate, rollback, edit, upload, delete");
    }
    list(call);
  }

  private void keep(RouteCall call, Model model, String origin, String parent, boolean activate) {
    model.scoring().checkFits(profile);
    model.works().ifPresent(WorkModel::fromJson);
    Model stored = repository.add(model, ModelProvenance.of(origin, parent, call.user()), activate);
    call.reply("model", stored.name());
  }

  private static Model renamed(Model model, InputReader body) {
    return body.has("name") ? model.withName(body.text("name")) : model;
  }
}
