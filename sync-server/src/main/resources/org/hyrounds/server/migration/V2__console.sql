-- Lists page by (sort, id), downwards. Times are milliseconds since 1970, UTC, and 0 means never.

-- How far the four tables below have followed a station's records. All five are derived data.
CREATE TABLE worklist (
  station TEXT PRIMARY KEY REFERENCES station (id),
  position BIGINT NOT NULL,
  revision TEXT NOT NULL,
  -- When a record that is dated ahead takes effect.
  recheck BIGINT NOT NULL
);

CREATE TABLE stale_subject (
  station TEXT NOT NULL,
  subject TEXT NOT NULL,
  PRIMARY KEY (station, subject)
);

CREATE TABLE inbox (
  id ${serial},
  station TEXT NOT NULL,
  sort BIGINT NOT NULL,
  record TEXT NOT NULL,
  kind TEXT NOT NULL,
  state TEXT NOT NULL,
  UNIQUE (station, record)
);
CREATE INDEX inbox_by_state ON inbox (station, state, sort, id);
CREATE INDEX inbox_by_kind ON inbox (station, state, kind, sort, id);

CREATE TABLE corrective_action (
  id ${serial},
  station TEXT NOT NULL,
  sort BIGINT NOT NULL,
  original TEXT NOT NULL,
  finding TEXT NOT NULL,
  subject TEXT NOT NULL,
  event TEXT NOT NULL,
  time BIGINT NOT NULL,
  state TEXT NOT NULL,
  is_open BOOLEAN NOT NULL,
  held BOOLEAN NOT NULL,
  dangerous BOOLEAN NOT NULL,
  owner TEXT NOT NULL,
  deadline BIGINT NOT NULL,
  maintenance TEXT NOT NULL,
  closed_by TEXT NOT NULL,
  announced BOOLEAN NOT NULL DEFAULT FALSE,
  UNIQUE (station, original)
);
CREATE INDEX action_by_state ON corrective_action (station, is_open, sort, id);
CREATE INDEX action_by_subject ON corrective_action (station, subject);
CREATE INDEX action_to_announce ON corrective_action (station, announced, sort, id);

-- One walk of a round. Its sort is the time of its last record.
CREATE TABLE walk (
  id ${serial},
  station TEXT NOT NULL,
  sort BIGINT NOT NULL,
  name TEXT NOT NULL,
  started BIGINT NOT NULL,
  checks BIGINT NOT NULL,
  findings BIGINT NOT NULL,
  sign_off TEXT NOT NULL,
  UNIQUE (station, name)
);
CREATE INDEX walk_by_time ON walk (station, sort, id);

-- Its sort is the time at which it was raised. A cause has one alert for as long as it lasts.
CREATE TABLE alert (
  id ${serial},
  station TEXT NOT NULL,
  sort BIGINT NOT NULL,
  kind TEXT NOT NULL,
  cause TEXT NOT NULL,
  title TEXT NOT NULL,
  detail TEXT NOT NULL,
  path TEXT NOT NULL,
  cleared BIGINT NOT NULL,
  acknowledged_by TEXT NOT NULL DEFAULT ''
);
CREATE UNIQUE INDEX alert_by_cause ON alert (station, kind, cause) WHERE cleared = 0;
CREATE INDEX alert_by_time ON alert (station, sort, id);
CREATE INDEX alert_current ON alert (station, sort, id) WHERE cleared = 0 OR acknowledged_by = '';
CREATE INDEX alert_unseen ON alert (station) WHERE acknowledged_by = '';

-- The station * stands for every station.
CREATE TABLE alert_target (
  id TEXT PRIMARY KEY,
  station TEXT NOT NULL,
  channel TEXT NOT NULL,
  address TEXT NOT NULL,
  secret TEXT NOT NULL,
  last_delivery BIGINT NOT NULL DEFAULT 0,
  last_failure TEXT NOT NULL DEFAULT ''
);

-- What is still to be delivered. A row goes once its target has taken the alert.
CREATE TABLE alert_delivery (
  id TEXT PRIMARY KEY,
  target TEXT NOT NULL,
  alert BIGINT NOT NULL,
  attempts BIGINT NOT NULL,
  due BIGINT NOT NULL
);
CREATE INDEX delivery_by_target ON alert_delivery (target, due, alert);

CREATE TABLE mail_server (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  host TEXT NOT NULL,
  port INTEGER NOT NULL,
  security TEXT NOT NULL,
  login TEXT NOT NULL,
  password TEXT NOT NULL,
  sender TEXT NOT NULL
);
