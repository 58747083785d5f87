-- The last hour's destructive tool calls. Unlike a rate bucket, it outlasts a crash of the database.
CREATE TABLE destructive_call (
  id        text COLLATE "C" PRIMARY KEY,
  key_id    text COLLATE "C" NOT NULL,
  called_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX destructive_call_by_key ON destructive_call (key_id, called_at);
