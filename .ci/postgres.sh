# shellcheck shell=bash
# Source this to get a throw-away PostgreSQL cluster on loopback, named by ROLLCALL_TEST_DATABASE_URL.
# It installs PostgreSQL with apt if there is none, and removes the cluster when the shell exits.
# An EXIT trap that was set before still runs; one that is set later must call stop_postgres.

postgres_binaries() {
  local initdb
  initdb=$(command -v initdb || printf '%s\n' /usr/lib/postgresql/*/bin/initdb | sort -V | tail -n 1)
  [ -x "$initdb" ] && dirname "$initdb"
}

install_postgres() {
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq && "${as_root[@]}" apt-get install -y -qq --no-install-recommends postgresql
}

# PostgreSQL refuses to run as root.
as_cluster_owner() {
  if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$@"); else "$@"; fi
}

start_postgres() {
  local port password
  postgres_binaries >/dev/null || install_postgres || return
  postgres_bin=$(postgres_binaries) || return
  postgres_dir=$(mktemp -d /tmp/rollcall-postgres.XXXXXX) || return
  port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(`${s.address().port}`); s.close(); })')
  password=$(node -p 'require("node:crypto").randomUUID()')
  echo "$password" >"$postgres_dir/password"
  [ "$(id -u)" != 0 ] || chown -R postgres "$postgres_dir" || return
  as_cluster_owner "$postgres_bin/initdb" --pgdata "$postgres_dir/data" --username rollcall --auth scram-sha-256 \
    --pwfile "$postgres_dir/password" --encoding UTF8 --no-locale --no-sync >/dev/null || return
  as_cluster_owner "$postgres_bin/pg_ctl" start --pgdata "$postgres_dir/data" --log "$postgres_dir/log" --wait --silent \
    --options "-h 127.0.0.1 -p $port -k $postgres_dir" || { cat "$postgres_dir/log" >&2; return 1; }
  export ROLLCALL_TEST_DATABASE_URL="postgres://rollcall:$password@127.0.0.1:$port/postgres"
}

stop_postgres() {
  [ -n "${postgres_dir:-}" ] || return 0
  as_cluster_owner "$postgres_bin/pg_ctl" stop --pgdata "$postgres_dir/data" --mode immediate --silent || true
  rm -rf "$postgres_dir"
}

# Takes the words that `trap -p` prints: trap -- COMMAND EXIT.
stop_postgres_after() {
  # shellcheck disable=SC2064
  trap "${3:-:}"$'\n'stop_postgres EXIT
}

# In a subshell, `trap -p` shows the parent's trap, which is not ours to run.
if [ "$BASH_SUBSHELL" = 0 ]; then eval "stop_postgres_after $(trap -p EXIT)"; else stop_postgres_after; fi
start_postgres
