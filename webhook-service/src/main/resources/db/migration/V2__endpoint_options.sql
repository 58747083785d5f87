ALTER TABLE endpoint
  ADD ordered              boolean NOT NULL DEFAULT false,
  -- Requests a second. Null is no limit.
  ADD rate_limit           integer,
  ADD include_result_token boolean NOT NULL DEFAULT false;
