-- Run with psql as a superuser, then give both roles a password with \password.

-- Owns the schema: for `hufu migrate` and `hufu restore`.
CREATE ROLE hufu_owner LOGIN;
-- Reads and writes rows: for `hufu start` and `hufu backup`. It cannot drop a table or switch off a trigger.
CREATE ROLE hufu_server LOGIN;

CREATE DATABASE hufu OWNER hufu_owner ENCODING 'UTF8' TEMPLATE template0;
REVOKE ALL ON DATABASE hufu FROM PUBLIC;
GRANT CONNECT ON DATABASE hufu TO hufu_server;

\connect hufu
REVOKE CREATE ON SCHEMA public FROM PUBLIC;
GRANT CREATE ON SCHEMA public TO hufu_owner;
ALTER DEFAULT PRIVILEGES FOR ROLE hufu_owner GRANT USAGE ON SCHEMAS TO hufu_server;
ALTER DEFAULT PRIVILEGES FOR ROLE hufu_owner GRANT SELECT, INSERT, UPDATE, DELETE ON TABLES TO hufu_server;
ALTER DEFAULT PRIVILEGES FOR ROLE hufu_owner GRANT USAGE, SELECT ON SEQUENCES TO hufu_server;
