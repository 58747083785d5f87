package dev.attestry.token.testing;

import dev.attestry.testkit.ServiceResource;
import io.quarkus.test.common.QuarkusTestResource;

@QuarkusTestResource(ServiceResource.class)
class Infrastructure {}
