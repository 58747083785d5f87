package dev.attestry.kyc;

import dev.attestry.testkit.ServiceResource;
import io.quarkus.test.common.QuarkusTestResource;

@QuarkusTestResource(ServiceResource.class)
class Infrastructure {}
