package dev.attestry.platform.notes;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.caller.Scope;
import dev.attestry.platform.caller.Scopes;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.inbox.CatchUp;
import dev.attestry.platform.outbox.Outbox;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.PageRequest;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.topic.Topic;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/notes")
public class NoteResource {
  @Inject Caller caller;
  @Inject Sql sql;
  @Inject Outbox outbox;
  @Inject CatchUp catchUp;
  @Inject AuditTrail audit;

  public enum Mood {
    VERY_CALM
  }

  public record Author(@Size(max = 5) String givenName, LocalDate birthdate) {}

  public record NewNote(
      @Size(max = 50) String text,
      @Nullable Integer minAge,
      Boolean urgent,
      Mood mood,
      Instant due,
      List<@NotBlank String> tags,
      @Valid Author author,
      ObjectNode metadata) {}

  @POST
  @Scope(Scopes.SESSIONS_WRITE)
  @ResponseStatus(201)
  @Operation(operationId = "createNote")
  @Transactional
  public Note create(NewNote request) {
    Note note =
        new Note(Ids.next("note"), requireNonNullElse(request.text(), ""), request.metadata());
    sql.update("INSERT INTO note VALUES (?, ?)", note.id(), caller.tenant().organizationId());
    outbox.add(Note.WRITTEN, caller.tenant(), note.id(), 1, note);
    audit.record("note.create", note.id());
    if (note.text().equals("refuse")) {
      throw Problem.conflict("refused", "As asked.");
    }
    return note;
  }

  @GET
  @Scope(Scopes.SESSIONS_READ)
  @Operation(operationId = "listNotes")
  public Page<String> list(@BeanParam PageRequest page) {
    List<String> ids =
        sql.list(
            "SELECT id FROM note WHERE organization_id = ? AND id < ? ORDER BY id DESC LIMIT ?",
            row -> row.getString(1),
            caller.tenant().organizationId(),
            page.before(),
            page.rows());
    return page.page(ids, id -> id, id -> id);
  }

  @GET
  @Path("{subject}/heard")
  @Scope(Scopes.SESSIONS_READ)
  @Produces(MediaType.APPLICATION_JSON)
  public List<String> heard(@PathParam("subject") String subject) {
    catchUp.with(Topic.SESSIONS);
    return sql.list(
        "SELECT text FROM heard WHERE subject = ? ORDER BY position",
        row -> row.getString(1),
        subject);
  }

  @GET
  @Path("unguarded")
  public String unguarded() {
    return "open";
  }
}
