-- One script for SQLite and PostgreSQL. Times are milliseconds since 1970, UTC.

CREATE TABLE server_key (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  public_key TEXT NOT NULL,
  private_key ${bytes} NOT NULL,
  tls_certificate ${bytes}
);

-- The head of a station's log. Writers lock this row, so positions are in commit order.
CREATE TABLE station (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL DEFAULT '',
  revision TEXT NOT NULL DEFAULT '',
  head_position BIGINT NOT NULL DEFAULT 0,
  head_hash TEXT NOT NULL DEFAULT '',
  chain_position BIGINT NOT NULL DEFAULT 0,
  chain_hash TEXT NOT NULL DEFAULT '',
  records BIGINT NOT NULL DEFAULT 0,
  last_arrival BIGINT NOT NULL DEFAULT 0
);

-- The log. Records, refusals, members, revisions and rosters are all read out of these bytes.
CREATE TABLE packet (
  station TEXT NOT NULL REFERENCES station (id),
  position BIGINT NOT NULL CHECK (position > 0),
  id TEXT NOT NULL,
  log_hash TEXT NOT NULL,
  kind TEXT NOT NULL,
  signer TEXT NOT NULL,
  sequence BIGINT NOT NULL,
  previous TEXT NOT NULL,
  arrived BIGINT NOT NULL,
  records_before BIGINT NOT NULL,
  from_upstream BOOLEAN NOT NULL,
  bytes ${bytes} NOT NULL,
  PRIMARY KEY (station, position),
  UNIQUE (station, id)
);
CREATE INDEX packet_by_signer ON packet (station, signer, sequence);
CREATE INDEX packet_by_arrival ON packet (station, arrived, position);

CREATE TABLE record (
  station TEXT NOT NULL,
  position BIGINT NOT NULL CHECK (position > 0),
  id TEXT NOT NULL CHECK (id <> ''),
  packet BIGINT NOT NULL,
  signer TEXT NOT NULL,
  arrived BIGINT NOT NULL,
  time BIGINT NOT NULL,
  subject TEXT NOT NULL,
  action TEXT NOT NULL,
  amends TEXT NOT NULL,
  about TEXT NOT NULL,
  finding BOOLEAN NOT NULL,
  corrects BOOLEAN NOT NULL,
  body TEXT NOT NULL,
  PRIMARY KEY (station, position),
  UNIQUE (station, id)
);
CREATE INDEX record_by_time ON record (station, time, position);
CREATE INDEX record_by_subject ON record (station, subject, time, position);
CREATE INDEX record_by_action ON record (station, action, time, position);
CREATE INDEX record_findings ON record (station, time, position) WHERE finding;
CREATE INDEX record_corrections ON record (station, position) WHERE corrects;
CREATE INDEX record_by_about ON record (station, about) WHERE about <> '';
CREATE INDEX record_by_amends ON record (station, amends) WHERE amends <> '';

CREATE TABLE refusal (
  station TEXT NOT NULL,
  packet BIGINT NOT NULL,
  line INTEGER NOT NULL,
  record_id TEXT NOT NULL,
  conflict BOOLEAN NOT NULL,
  reason TEXT NOT NULL,
  PRIMARY KEY (station, packet, line)
);

CREATE TABLE member (
  station TEXT NOT NULL REFERENCES station (id),
  id TEXT NOT NULL,
  name TEXT NOT NULL,
  public_key TEXT NOT NULL,
  server BOOLEAN NOT NULL,
  enrolled BIGINT NOT NULL,
  last_trusted BIGINT NOT NULL,
  last_sync BIGINT,
  skew BIGINT NOT NULL DEFAULT 0,
  PRIMARY KEY (station, id)
);

CREATE TABLE revision (
  station TEXT NOT NULL REFERENCES station (id),
  published BIGINT NOT NULL,
  id TEXT NOT NULL,
  body TEXT NOT NULL,
  PRIMARY KEY (station, published, id)
);

CREATE TABLE roster (
  station TEXT NOT NULL REFERENCES station (id),
  signer TEXT NOT NULL,
  changed BIGINT NOT NULL,
  body TEXT NOT NULL,
  PRIMARY KEY (station, signer)
);

-- A row is made when a record or a revision first names the hash. Nothing else may be uploaded.
CREATE TABLE attachment (
  station TEXT NOT NULL REFERENCES station (id),
  hash TEXT NOT NULL,
  named_by TEXT NOT NULL,
  photo BOOLEAN NOT NULL,
  size BIGINT NOT NULL DEFAULT 0,
  received BIGINT NOT NULL DEFAULT 0,
  complete BOOLEAN NOT NULL DEFAULT FALSE,
  PRIMARY KEY (station, hash)
);
CREATE INDEX attachment_wanted ON attachment (station, hash) WHERE NOT complete;

CREATE TABLE attachment_chunk (
  station TEXT NOT NULL,
  hash TEXT NOT NULL,
  start BIGINT NOT NULL,
  stop BIGINT NOT NULL,
  bytes ${bytes} NOT NULL,
  PRIMARY KEY (station, hash, start)
);

CREATE TABLE invitation (
  id TEXT PRIMARY KEY,
  secret TEXT NOT NULL,
  station TEXT NOT NULL REFERENCES station (id),
  name TEXT NOT NULL,
  server BOOLEAN NOT NULL,
  expires BIGINT NOT NULL,
  used_by TEXT NOT NULL DEFAULT ''
);

-- How far a station box has come with its central server.
CREATE TABLE relay (
  station TEXT PRIMARY KEY REFERENCES station (id),
  enrolment TEXT NOT NULL,
  progress TEXT NOT NULL
);

CREATE TABLE account (
  login TEXT PRIMARY KEY,
  name TEXT NOT NULL UNIQUE,
  password_hash TEXT NOT NULL,
  disabled BOOLEAN NOT NULL,
  changed BIGINT NOT NULL
);

-- The station * stands for every station.
CREATE TABLE account_role (
  login TEXT NOT NULL REFERENCES account (login),
  station TEXT NOT NULL,
  role TEXT NOT NULL,
  PRIMARY KEY (login, station, role)
);

CREATE TABLE session (
  hash TEXT PRIMARY KEY,
  login TEXT NOT NULL REFERENCES account (login),
  csrf TEXT NOT NULL,
  expires BIGINT NOT NULL
);

CREATE TABLE api_token (
  id TEXT PRIMARY KEY,
  hash TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  station TEXT NOT NULL,
  scope TEXT NOT NULL,
  created BIGINT NOT NULL,
  expires BIGINT NOT NULL,
  revoked BOOLEAN NOT NULL
);

CREATE TABLE audit (
  id ${serial},
  time BIGINT NOT NULL,
  actor TEXT NOT NULL,
  station TEXT NOT NULL,
  action TEXT NOT NULL,
  detail TEXT NOT NULL
);
CREATE INDEX audit_by_station ON audit (station, id);

-- An engineer's unpublished work. target and base are empty for a station that is not there yet.
CREATE TABLE workspace (
  id TEXT PRIMARY KEY,
  owner TEXT NOT NULL,
  target TEXT NOT NULL,
  base TEXT NOT NULL,
  version BIGINT NOT NULL,
  changed BIGINT NOT NULL,
  answers TEXT NOT NULL
);

CREATE TABLE workspace_file (
  workspace TEXT NOT NULL REFERENCES workspace (id),
  name TEXT NOT NULL,
  content ${bytes} NOT NULL,
  PRIMARY KEY (workspace, name)
);
