package dev.attestry.session.identity;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;

@Singleton
class IdentityRepository implements PanacheRepositoryBase<Identity, String> {}
