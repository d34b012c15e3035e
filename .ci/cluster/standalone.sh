# shellcheck shell=bash
# A Spark cluster on 127.0.0.1: a master and two workers of one core each, made of Spark's jars.
# Source it from the project's root, after building the job. The cluster ends with the script.

root=$PWD
job=$root/target/spark/copzero-spark.jar
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
export SPARK_HOME=$root/target/cluster
export SPARK_CONF_DIR=$SPARK_HOME/conf SPARK_LOCAL_DIRS=$SPARK_HOME/scratch
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1 SPARK_SCALA_VERSION=2.13
export SPARK_DAEMON_MEMORY=256m SPARK_DAEMON_JAVA_OPTS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'
# No wait of this length is a matter of a slow machine.
patience=600
workers=()

fail() {
  echo "$1; the logs are in $SPARK_HOME" >&2
  exit 1
}

# await WHAT COMMAND...: returns once the command succeeds.
await() {
  local what=$1 end=$((SECONDS + patience))
  shift
  until "$@"; do
    [ "$SECONDS" -lt "$end" ] || fail "gave up waiting for $what"
    sleep 0.05
  done
}

has_ended() {
  ! kill -0 "$1" 2>/dev/null
}

# has_written PROCESS FILE PATTERN: whether it has yet; a process that never will is a failure.
has_written() {
  grep -qs -- "$3" "$2" && return
  ! has_ended "$1" || fail "$2 lacks $3"
  return 1
}

install_spark() {
  local version
  version=$(sed -n 's:.*<spark.version>\(.*\)</spark.version>:\1:p' "$root/pom.xml")
  rm -rf "$SPARK_HOME"
  mkdir -p "$SPARK_CONF_DIR" "$SPARK_HOME/run"
  mvn -B -q -f "$root/.ci/cluster/pom.xml" dependency:copy-dependencies \
    -Dspark.version="$version" -DoutputDirectory="$SPARK_HOME/jars"
  # The master's and the workers' web pages have no switch, and listen on SPARK_LOCAL_IP.
  cat >"$SPARK_CONF_DIR/spark-defaults.conf" <<END
spark.ui.enabled false
spark.master.rest.enabled false
spark.driver.host 127.0.0.1
spark.driver.bindAddress 127.0.0.1
spark.driver.memory 1g
spark.driver.extraJavaOptions -XX:+UseSerialGC
spark.executor.memory 1g
spark.executor.extraJavaOptions -XX:+UseSerialGC
spark.cores.max 2
spark.scheduler.minRegisteredResourcesRatio 1
spark.scheduler.maxRegisteredResourcesWaitingTime ${patience}s
spark.worker.timeout $patience
END
}

# Becomes a process of Spark, as its bin/spark-class does: the launcher words the command.
become() {
  local command
  mapfile -d '' command < <("$java" -Xmx128m -XX:TieredStopAtLevel=1 -cp "$SPARK_HOME/jars/*" \
    org.apache.spark.launcher.Main "org.apache.spark.deploy.$1" "${@:2}" | tail -n +2)
  exec "${command[@]}"
}

# Becomes bin/spark-submit.
become_submit() {
  become SparkSubmit --master "$master" "$@"
}

# Starts the cluster on free ports, sets $master and $workers, and goes to a folder for files.
start_cluster() {
  install_spark
  cd "$SPARK_HOME/run" || exit
  trap stop_cluster EXIT
  trap 'exit 1' HUP INT TERM
  local place=(--host 127.0.0.1 --port 0 --webui-port 0) number
  become master.Master "${place[@]}" >master.log 2>&1 &
  await 'the master' has_written $! master.log 'I have been elected leader'
  master=$(grep -o -m1 'spark://127.0.0.1:[0-9]*' master.log)
  for number in 1 2; do
    become worker.Worker "${place[@]}" --cores 1 --memory 1g --work-dir "worker-$number" "$master" \
      >"worker-$number.log" 2>&1 &
    workers+=($!)
  done
  for number in 1 2; do
    await "worker $number" has_written "${workers[number - 1]}" "worker-$number.log" \
      'Successfully registered with master'
  done
}

stop_cluster() {
  local process children
  for process in $(jobs -p); do
    # Frozen first, so that a worker cannot start another executor.
    kill -STOP "$process" || continue
    mapfile -t children < <(pgrep -P "$process")
    kill -KILL "${children[@]}" "$process" || :
  done
  wait
  rm -rf "$SPARK_LOCAL_DIRS"
} 2>/dev/null

# random_graph VERTICES SEED: DIMACS text of density 3/4, from a generator that every awk repeats.
random_graph() {
  awk -v n="$1" -v state="$2" 'BEGIN {
    for (u = 1; u <= n; u++) for (v = u + 1; v <= n; v++) {
      state = state * 48271 % 2147483647
      if (state < 0.75 * 2147483647) edge[m++] = u " " v
    }
    print "p edge", n, m
    for (e = 0; e < m; e++) print "e", edge[e]
  }'
}
