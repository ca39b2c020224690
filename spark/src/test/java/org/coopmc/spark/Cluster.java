package org.coopmc.spark;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.launcher.JavaModuleOptions;

/** A standalone master and two one-core workers, each a JVM of its own, bound to loopback. */
final class Cluster implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final Path HOME = Path.of("target", "spark-home").toAbsolutePath();
  private static final int PATIENCE_TENTHS = 3000;

  private final Path scratch;
  private final List<Process> processes = new ArrayList<>();
  private final List<Process> workers = new ArrayList<>();
  private final int port = freePort();
  private Process master;

  /** Creates a cluster that is not running yet, so that nothing listens at its address. */
  Cluster(Path scratch) throws IOException {
    this.scratch = scratch;
    // Marks the folder as an installation, whose jars are in jars/.
    Files.writeString(HOME.resolve("RELEASE"), "");
  }

  void start() throws Exception {
    master = daemon("master", "master.Master", "--port", Integer.toString(port));
    await(() -> log("master").contains("ALIVE"));
    for (String name : List.of("worker-1", "worker-2")) {
      String work = scratch.resolve(name).toString();
      workers.add(
          daemon(
              name, "worker.Worker", "--cores", "1", "--memory", "1g", "--work-dir", work, url()));
    }
    await(() -> log("master").split("Registering worker", -1).length == 3);
  }

  String url() {
    return "spark://" + HOST + ":" + port;
  }

  /** Does what the spark-submit script does, with some options of its own. */
  Process submit(String name, List<String> arguments, String... options) throws IOException {
    List<String> command = new ArrayList<>(List.of("--master", url()));
    command.addAll(List.of(options));
    for (String setting :
        List.of("driver.host=" + HOST, "driver.bindAddress=" + HOST, "ui.enabled=false")) {
      command.addAll(List.of("--conf", "spark." + setting));
    }
    command.add(Path.of("target", "coopmc-spark.jar").toAbsolutePath().toString());
    command.addAll(arguments);
    return spark(name, "SparkSubmit", command);
  }

  /** Runs the ordinary jar. */
  Process local(String name, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("-jar", "../app/target/coopmc.jar"));
    command.addAll(arguments);
    return java(name, command);
  }

  /** Tells whether an executor on each worker has finished a task. */
  boolean bothWorkersHaveWorked() throws IOException {
    for (String name : List.of("worker-1", "worker-2")) {
      File[] applications = scratch.resolve(name).toFile().listFiles();
      if (applications == null || applications.length == 0) {
        return false;
      }
      File[] executors = applications[0].listFiles();
      if (executors == null || executors.length == 0) {
        return false;
      }
      Path log = executors[0].toPath().resolve("stderr");
      if (!Files.exists(log) || !Files.readString(log).contains("Finished task")) {
        return false;
      }
    }
    return true;
  }

  void killOneWorker() {
    kill(workers.get(0));
  }

  void killMasterAndWorkers() {
    kill(master);
    workers.forEach(Cluster::kill);
  }

  String log(String name) throws IOException {
    return Files.readString(scratch.resolve(name + ".log"));
  }

  static void await(Callable<Boolean> condition) throws Exception {
    for (int i = 0; !condition.call(); i++) {
      if (i == PATIENCE_TENTHS) {
        throw new AssertionError("gave up waiting");
      }
      Thread.sleep(100);
    }
  }

  @Override
  public void close() {
    processes.forEach(Cluster::kill);
  }

  static void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private Process daemon(String name, String mainClass, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("--host", HOST, "--webui-port", "0"));
    command.addAll(List.of(arguments));
    return spark(name, mainClass, command);
  }

  private Process spark(String name, String mainClass, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(
        List.of("-Xmx1g", "-XX:TieredStopAtLevel=1", "-Dspark.master.rest.enabled=false"));
    command.addAll(List.of("-cp", HOME.resolve("jars") + File.separator + "*"));
    command.add("org.apache.spark.deploy." + mainClass);
    command.addAll(arguments);
    return java(name, command);
  }

  private Process java(String name, List<String> arguments) throws IOException {
    String javaHome = System.getProperty("java.home");
    ProcessBuilder builder = new ProcessBuilder(Path.of(javaHome, "bin", "java").toString());
    builder.command().addAll(arguments);
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                javaHome,
                "SPARK_HOME",
                HOME.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                HOST,
                "SPARK_LOCAL_DIRS",
                scratch.toString()));
    Process process =
        builder
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve(name + ".log").toFile())
            .start();
    processes.add(process);
    return process;
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
