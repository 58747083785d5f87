ALTER TABLE validation ADD redacted boolean NOT NULL DEFAULT false;

-- The session whose selfie it is.
ALTER TABLE face_template ADD session_id text COLLATE "C";

-- Erasures whose files and records are still to be deleted.
CREATE TABLE erasure_job (
  subject_id      text COLLATE "C" PRIMARY KEY,
  organization_id text NOT NULL,
  livemode        boolean NOT NULL,
  sealed_erasure  bytea NOT NULL,
  run_at          timestamptz NOT NULL DEFAULT now()
);

CREATE INDEX duplicate_by_other_session ON duplicate (other_session_id);
CREATE INDEX screening_by_reference ON screening (organization_id, livemode, external_ref);
CREATE INDEX review_case_by_reference ON review_case (organization_id, livemode, external_ref);
CREATE INDEX ledger_by_reference ON ledger (organization_id, livemode, external_ref);
CREATE INDEX known_hit_by_owner ON known_hit (organization_id, livemode, owner);
