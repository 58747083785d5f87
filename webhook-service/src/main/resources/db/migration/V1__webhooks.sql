CREATE TABLE endpoint (
  id                    text COLLATE "C" PRIMARY KEY,
  organization_id       text COLLATE "C" NOT NULL,
  livemode              boolean NOT NULL,
  status                text NOT NULL,
  disabled_reason       text,
  events                text[] NOT NULL,
  include_personal_data boolean NOT NULL,
  signature_scheme      text NOT NULL,
  description           text NOT NULL,
  sealed_target         bytea NOT NULL,
  created_at            timestamptz NOT NULL
);
CREATE INDEX ON endpoint (organization_id, livemode, id);

-- Every public event, as the bytes that are sent. Its deliveries share them, and go when it goes.
CREATE TABLE event (
  id                   text COLLATE "C" PRIMARY KEY,
  organization_id      text COLLATE "C" NOT NULL,
  livemode             boolean NOT NULL,
  type                 text NOT NULL,
  session_id           text COLLATE "C",
  identity_id          text COLLATE "C",
  occurred_at          timestamptz NOT NULL,
  stored_at            timestamptz NOT NULL,
  sealed_body          bytea NOT NULL,
  -- Null when personal data would add nothing to the body.
  sealed_personal_body bytea,
  -- Null until a delivery wants it.
  sealed_result_token  bytea,
  -- Made for one endpoint on request: never replayed, and no part of the event log.
  test                 boolean NOT NULL DEFAULT false,
  -- The storing transaction. Nothing can still appear below pg_snapshot_xmin(pg_current_snapshot()),
  -- so a reader who stays below it and follows (position, ordinal) misses no event.
  position             xid8 NOT NULL DEFAULT pg_current_xact_id(),
  -- The order of arrival, which within a session and topic is the order of the events.
  ordinal              bigint GENERATED ALWAYS AS IDENTITY
);
CREATE INDEX ON event (organization_id, livemode, position, ordinal);
CREATE INDEX ON event (organization_id, livemode, type, position, ordinal);
CREATE INDEX ON event (session_id) WHERE session_id IS NOT NULL;
CREATE INDEX ON event (stored_at);

-- The log outlives its endpoint. No index covers a column that changes, so updates stay in the page.
CREATE TABLE delivery (
  id                   text COLLATE "C" PRIMARY KEY,
  organization_id      text COLLATE "C" NOT NULL,
  livemode             boolean NOT NULL,
  endpoint_id          text COLLATE "C" NOT NULL,
  event_id             text COLLATE "C" NOT NULL REFERENCES event ON DELETE CASCADE,
  event_type           text NOT NULL,
  session_id           text COLLATE "C",
  identity_id          text COLLATE "C",
  with_personal_data   boolean NOT NULL,
  created_at           timestamptz NOT NULL,
  status               text NOT NULL DEFAULT 'pending',
  attempts             integer NOT NULL DEFAULT 0,
  last_response_status integer,
  next_attempt_at      timestamptz
) WITH (fillfactor = 80);
CREATE INDEX ON delivery (organization_id, livemode, id);
CREATE INDEX ON delivery (endpoint_id, id);
CREATE INDEX ON delivery (event_id);

CREATE TABLE delivery_attempt (
  delivery_id     text COLLATE "C" NOT NULL REFERENCES delivery ON DELETE CASCADE,
  number          integer NOT NULL,
  organization_id text COLLATE "C" NOT NULL,
  livemode        boolean NOT NULL,
  session_id      text COLLATE "C",
  identity_id     text COLLATE "C",
  started_at      timestamptz NOT NULL,
  duration_ms     bigint NOT NULL,
  response_status integer,
  error           text,
  sealed_response bytea,
  next_attempt_at timestamptz,
  PRIMARY KEY (delivery_id, number)
);

-- Only unfinished deliveries, so that claiming costs the same however long the log is.
-- A claim raises `lease` and moves `due_at` to the lease's end: what a crash leaves falls due again.
CREATE TABLE delivery_queue (
  delivery_id     text COLLATE "C" PRIMARY KEY REFERENCES delivery ON DELETE CASCADE,
  organization_id text COLLATE "C" NOT NULL,
  livemode        boolean NOT NULL,
  endpoint_id     text COLLATE "C" NOT NULL,
  due_at          timestamptz NOT NULL,
  attempts        integer NOT NULL DEFAULT 0,
  lease           integer NOT NULL DEFAULT 0
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000);
CREATE INDEX ON delivery_queue (endpoint_id, due_at, delivery_id);
CREATE INDEX ON delivery_queue (due_at);

CREATE TABLE audit_record (
  id              text COLLATE "C" PRIMARY KEY,
  organization_id text COLLATE "C" NOT NULL,
  livemode        boolean NOT NULL,
  action          text NOT NULL,
  actor           text NOT NULL,
  resource_id     text COLLATE "C",
  request_id      text NOT NULL,
  sealed_ip       bytea NOT NULL,
  occurred_at     timestamptz NOT NULL
);
CREATE INDEX ON audit_record (organization_id, livemode, id);
