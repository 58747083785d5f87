CREATE TABLE note (id text COLLATE "C" PRIMARY KEY, organization_id text NOT NULL);
CREATE TABLE heard (position bigserial, subject text NOT NULL, text text NOT NULL);
