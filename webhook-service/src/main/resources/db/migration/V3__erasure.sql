-- The keyed hash of an external_ref that is not of the event's own identity, such as a payer's.
ALTER TABLE event ADD reference_hash text COLLATE "C";
CREATE INDEX ON event (reference_hash) WHERE reference_hash IS NOT NULL;
CREATE INDEX ON event (identity_id) WHERE session_id IS NULL AND identity_id IS NOT NULL;

ALTER TABLE audit_record
  ALTER sealed_ip DROP NOT NULL,
  ADD outcome          text,
  ADD sealed_arguments bytea;
