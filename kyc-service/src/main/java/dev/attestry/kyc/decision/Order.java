package dev.attestry.kyc.decision;

import dev.attestry.platform.contract.Person;
import dev.attestry.platform.contract.Submission;
import dev.attestry.platform.tenant.Tenant;

/** Everything that deciding one attempt takes, so that a job needs no other record. */
record Order(
    Tenant tenant, String sessionId, int attempt, Submission submission, Person declared) {}
