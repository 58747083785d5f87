package dev.attestry.kyc.evidence;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;

@Singleton
class EvidenceRepository implements PanacheRepositoryBase<EvidenceFile, String> {}
