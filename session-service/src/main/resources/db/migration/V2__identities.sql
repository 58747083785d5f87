ALTER TABLE identity
  ADD tags        text[] NOT NULL DEFAULT '{}',
  ADD redacted_at timestamptz;
CREATE INDEX identity_by_tag ON identity USING gin (tags) WHERE tags <> '{}';
CREATE INDEX identity_by_prefix ON identity (organization_id, livemode, external_ref text_pattern_ops)
  WHERE external_ref IS NOT NULL;

ALTER TABLE session ADD redacted_at timestamptz;
CREATE INDEX message_by_session ON message (session_id);

-- The keyed hash of each address that a code has proved, by which a returning person is found.
CREATE TABLE proved_address (
  hash       text COLLATE "C" NOT NULL,
  session_id text COLLATE "C" NOT NULL REFERENCES session,
  -- The session's identity was new, so that whoever proved the address is all there is to it.
  founding   boolean NOT NULL,
  proved_at  timestamptz NOT NULL DEFAULT clock_timestamp(),
  PRIMARY KEY (session_id, hash)
);
CREATE INDEX proved_address_by_hash ON proved_address (hash, proved_at);

CREATE TABLE session_link (
  id               text COLLATE "C" PRIMARY KEY,
  organization_id  text NOT NULL,
  livemode         boolean NOT NULL,
  session_id       text COLLATE "C" NOT NULL REFERENCES session,
  other_session_id text COLLATE "C" NOT NULL REFERENCES session,
  relation         text NOT NULL,
  created_at       timestamptz NOT NULL DEFAULT now(),
  UNIQUE (session_id, other_session_id, relation)
);
CREATE INDEX session_link_by_other ON session_link (other_session_id);

-- Its id is its session's or its identity's.
CREATE TABLE redaction (
  id              text COLLATE "C" PRIMARY KEY,
  organization_id text NOT NULL,
  livemode        boolean NOT NULL,
  identity_id     text COLLATE "C" NOT NULL,
  -- The services that have yet to confirm.
  waiting_for     text[] NOT NULL,
  requested_at    timestamptz NOT NULL DEFAULT now(),
  completed_at    timestamptz
);
CREATE INDEX redaction_unfinished ON redaction (identity_id) WHERE completed_at IS NULL;
