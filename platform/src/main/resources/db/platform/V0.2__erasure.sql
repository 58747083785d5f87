-- What has been erased here, so that a late or replayed event cannot bring it back.
CREATE TABLE erased (
  -- A session's or an identity's id, or the keyed hash of an external_ref.
  subject text COLLATE "C" PRIMARY KEY,
  -- A reference may be used again, so only its events up to this time are erased.
  until   timestamptz NOT NULL DEFAULT 'infinity',
  -- The topics that can hold no later personal data of it.
  topics  text[] NOT NULL DEFAULT '{}'
);

-- The former id of each identity that has merged into another.
CREATE TABLE merged_identity (
  id              text COLLATE "C" PRIMARY KEY,
  organization_id text NOT NULL,
  livemode        boolean NOT NULL,
  identity_id     text COLLATE "C" NOT NULL
);
CREATE INDEX merged_identity_by_survivor ON merged_identity (identity_id);

-- Whom the request or its answer named, as in erased.subject.
ALTER TABLE idempotent_answer ADD subjects text[] NOT NULL DEFAULT '{}';
CREATE INDEX idempotent_answer_subjects ON idempotent_answer USING gin (subjects);
