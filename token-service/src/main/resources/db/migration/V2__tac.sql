-- An organization in one mode, as a party to the Trusted Agentic Commerce Protocol.
CREATE TABLE tac_party (
  id              text COLLATE "C" PRIMARY KEY,
  organization_id text COLLATE "C" NOT NULL REFERENCES organization,
  livemode        boolean NOT NULL,
  default_domain  text NOT NULL UNIQUE,
  own_domain      text UNIQUE,
  UNIQUE (organization_id, livemode)
);

CREATE TABLE tac_key (
  -- Its kid.
  id                 text COLLATE "C" PRIMARY KEY,
  party_id           text COLLATE "C" NOT NULL REFERENCES tac_party,
  use                text NOT NULL,
  modulus            text NOT NULL,
  exponent           text NOT NULL,
  sealed_private_key bytea NOT NULL,
  created_at         timestamptz NOT NULL,
  signs_from         timestamptz NOT NULL,
  expires_at         timestamptz
);
CREATE INDEX tac_key_by_party ON tac_key (party_id);

CREATE TABLE tac_partner (
  id              text COLLATE "C" PRIMARY KEY,
  organization_id text COLLATE "C" NOT NULL REFERENCES organization,
  livemode        boolean NOT NULL,
  domain          text NOT NULL,
  -- Null if its keys were registered directly.
  jwks_url        text,
  jwks            text NOT NULL,
  fetched_at      timestamptz,
  created_at      timestamptz NOT NULL,
  UNIQUE (organization_id, livemode, domain)
);

-- The keyed hash of each accepted message's issuer and jti, until it would be refused as expired.
CREATE TABLE tac_accepted (
  hash       text COLLATE "C" PRIMARY KEY,
  expires_at timestamptz NOT NULL
);
CREATE INDEX tac_accepted_expiry ON tac_accepted (expires_at);
