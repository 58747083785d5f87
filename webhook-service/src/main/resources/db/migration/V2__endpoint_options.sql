ALTER TABLE endpoint
  ADD ordered              boolean NOT NULL DEFAULT false,
  -- Requests a second. Null is no limit.
  ADD rate_limit           integer,
  ADD include_result_token boolean NOT NULL DEFAULT false;

-- A session's webhook_url is an endpoint that the API does not show. Only such a row has these two.
ALTER TABLE endpoint
  ADD url_hash     text COLLATE "C" UNIQUE,
  -- At most a day behind.
  ADD last_used_at timestamptz;
CREATE INDEX ON endpoint (organization_id, livemode, id) WHERE url_hash IS NULL;
CREATE INDEX ON endpoint (last_used_at) WHERE url_hash IS NOT NULL;

-- Signs what goes to a session's webhook_url.
CREATE TABLE organization_secret (
  organization_id text COLLATE "C" NOT NULL,
  livemode        boolean NOT NULL,
  sealed_secrets  bytea NOT NULL,
  shown           boolean NOT NULL DEFAULT false,
  PRIMARY KEY (organization_id, livemode)
);

CREATE INDEX ON audit_record (organization_id, livemode, actor, id);
CREATE INDEX ON audit_record (resource_id) WHERE resource_id IS NOT NULL;
