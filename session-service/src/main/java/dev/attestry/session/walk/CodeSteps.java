package dev.attestry.session.walk;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.attestry.platform.contract.Channel;
import dev.attestry.platform.contract.Contact;
import dev.attestry.platform.contract.Reason;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.problem.Problem;
import dev.attestry.session.branding.Language;
import dev.attestry.session.graph.Exit;
import dev.attestry.session.graph.NodeType;
import dev.attestry.session.graph.Options;
import dev.attestry.session.message.Addresses;
import dev.attestry.session.message.Delivery;
import dev.attestry.session.message.Messages;
import dev.attestry.session.session.Lifecycle;
import dev.attestry.session.session.Returns;
import dev.attestry.session.trail.Feedback;
import dev.attestry.session.trail.SentCode;
import dev.attestry.session.trail.Visit;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Proves an email address or a phone number by a one-time code, or by the link that comes with it.
 */
@Singleton
final class CodeSteps implements StepKind {
  private static final int MAX_SENDS = 5;

  private final Codes codes;
  private final Messages messages;
  private final Lifecycle lifecycle;
  private final Returns returns;

  CodeSteps(Codes codes, Messages messages, Lifecycle lifecycle, Returns returns) {
    this.returns = returns;
    this.codes = codes;
    this.messages = messages;
    this.lifecycle = lifecycle;
  }

  @Override
  public void proceed(Walk walk) {
    Visit visit = walk.visit();
    Channel channel = options(walk).channel();
    Optional<Contact> known = known(walk);
    Optional<Contact> proven =
        walk.trail().verified.stream()
            .filter(
                contact -> contact.channel() == channel && known.orElse(contact).equals(contact))
            .findFirst();
    if (proven.isPresent()) {
      pass(walk, proven.get());
    } else if (!codes.canSend(walk.session().tenant(), channel)) {
      walk.skip(
          Exit.UNAVAILABLE,
          new Reason(
              "channel_unavailable",
              "The operator has set up no way to send " + Json.name(channel) + "."));
    } else if (visit.code != null) {
      follow(walk, messages.delivery(visit.code.messageId()));
    }
  }

  private static void follow(Walk walk, Delivery delivery) {
    Visit visit = walk.visit();
    if (delivery == Delivery.REFUSED && canChange(walk) && visit.codesSent < MAX_SENDS) {
      visit.code = null;
      visit.feedback =
          new Feedback(
              "address_refused", "Nothing can be sent to this address. Check it, or give another.");
    } else if (delivery == Delivery.REFUSED || delivery == Delivery.FAILED) {
      walk.skip(
          Exit.UNDELIVERED, new Reason("delivery_failed", "The code could not be delivered."));
    }
  }

  @Override
  public void act(Walk walk, StepAction action) {
    switch (action.action()) {
      case SEND_CODE -> send(walk, action);
      case ENTER_CODE -> enter(walk, StepAction.required("code", action.code()));
      case CANCEL -> walk.cancel();
      default ->
          throw StepAction.onlyOneOf(
              StepAction.Kind.SEND_CODE, StepAction.Kind.ENTER_CODE, StepAction.Kind.CANCEL);
    }
  }

  /** Whether this message's link can pass the current step. */
  static boolean awaits(Walk walk, String messageId) {
    return walk.isOpen()
        && walk.trail()
            .last()
            .filter(visit -> !visit.finished())
            .map(visit -> visit.code)
            .filter(
                code -> code.messageId().equals(messageId) && walk.now().isBefore(code.expiresAt()))
            .isPresent();
  }

  void verify(Walk walk) {
    Contact contact = requireNonNull(walk.visit().contact);
    walk.trail().verified.add(contact);
    returns.proved(walk.session(), contact, declared(walk).equals(Optional.of(contact)));
    lifecycle.contactVerified(walk.session(), walk.node(), contact);
    pass(walk, contact);
  }

  private static void pass(Walk walk, Contact contact) {
    walk.visit().contact = contact;
    walk.visit().checks = List.of(Results.pass(contact.channel().check()));
    walk.leave(Exit.PASSED);
  }

  private void send(Walk walk, StepAction action) {
    Visit visit = walk.visit();
    Contact to = recipient(walk, action);
    if (visit.codesSent >= MAX_SENDS) {
      throw new Problem(
          429, "too_many_codes", "A step sends at most %d codes.".formatted(MAX_SENDS));
    }
    long wait = resendIn(walk);
    if (wait > 0 && to.equals(visit.contact)) {
      throw new Problem(
              429, "resend_too_soon", "Another code can be sent in %d seconds.".formatted(wait))
          .withHeader("Retry-After", String.valueOf(wait));
    }
    Language language =
        requireNonNullElse(
            action.locale(), requireNonNullElse(walk.details().locale(), Language.EN));
    visit.code = codes.send(walk.session(), to, options(walk), language, walk.now());
    visit.contact = to;
    visit.codesSent++;
    visit.feedback = null;
  }

  private static Contact recipient(Walk walk, StepAction action) {
    Optional<Contact> known = known(walk);
    if (action.address() == null && known.isPresent()) {
      return known.get();
    }
    Contact typed =
        Addresses.typed(
            options(walk).channel(),
            StepAction.required("address", action.address()),
            action.country());
    if (!canChange(walk)) {
      // The same answer for a right guess, or this would tell the hidden address.
      throw Problem.invalid("address", "is settled for this step, and cannot be given");
    }
    return typed;
  }

  /** Attempts count over all of the step's codes, so asking for another gives no more guesses. */
  private void enter(Walk walk, String typed) {
    Visit visit = walk.visit();
    SentCode sent = visit.code;
    if (sent == null) {
      throw Problem.conflict("code_not_sent", "No code has been sent yet.");
    }
    if (!walk.now().isBefore(sent.expiresAt())) {
      refuse(
          walk, new Reason("code_expired", "The code has expired."), visit.codesSent < MAX_SENDS);
      return;
    }
    visit.tries++;
    if (codes.matches(walk.session().tenant(), sent, typed)) {
      verify(walk);
    } else {
      refuse(
          walk,
          new Reason("code_incorrect", "The code was not the one that was sent."),
          visit.tries < options(walk).maxAttempts());
    }
  }

  private static void refuse(Walk walk, Reason why, boolean mayGoOn) {
    if (mayGoOn) {
      walk.visit().feedback = new Feedback(why.code(), why.message());
    } else {
      walk.visit().checks = List.of(Results.fail(options(walk).channel().check(), why));
      walk.leave(Exit.FAILED);
    }
  }

  @Override
  public StepView show(Walk walk) {
    Visit visit = walk.visit();
    Options.Code options = options(walk);
    String address =
        known(walk)
            .map(
                contact ->
                    declared(walk).equals(Optional.of(contact))
                        ? Addresses.masked(contact)
                        : contact.address())
            .orElse(null);
    return StepView.of(
        visit,
        "",
        new StepView.Code(
            options.channel(),
            address,
            canChange(walk),
            visit.code != null,
            options.length(),
            options.showField(),
            options.maxAttempts() - visit.tries,
            MAX_SENDS - visit.codesSent,
            resendIn(walk)));
  }

  private static long resendIn(Walk walk) {
    SentCode sent = walk.visit().code;
    return sent == null
        ? 0
        : Math.max(
            0,
            Duration.between(walk.now(), sent.sentAt().plus(options(walk).resendAfter()))
                .plusMillis(999)
                .toSeconds());
  }

  private static Optional<Contact> known(Walk walk) {
    Channel channel = options(walk).channel();
    return walk.trail()
        .address(channel)
        .map(address -> new Contact(channel, address))
        .or(() -> declared(walk));
  }

  private static Optional<Contact> declared(Walk walk) {
    return Addresses.declared(
        options(walk).channel(), walk.details().person(), walk.details().providedData());
  }

  /** Not the partner's address, and not one that a validation may have tested. */
  private static boolean canChange(Walk walk) {
    Channel channel = options(walk).channel();
    List<Visit> earlier = walk.trail().visits.subList(0, walk.trail().visits.size() - 1);
    Optional<Visit> first =
        earlier.stream()
            .filter(visit -> visit.contact != null && visit.contact.channel() == channel)
            .findFirst();
    boolean own =
        declared(walk).isEmpty()
            || (channel == Channel.EMAIL
                && earlier.stream()
                    .anyMatch(visit -> visit.type == NodeType.ENTER_EMAIL && visit.passed()));
    return own
        && earlier.stream()
            .skip(first.map(earlier::indexOf).orElse(earlier.size()))
            .noneMatch(visit -> visit.type == NodeType.DATA_VALIDATION);
  }

  private static Options.Code options(Walk walk) {
    return walk.node().options(Options.Code.class);
  }
}
