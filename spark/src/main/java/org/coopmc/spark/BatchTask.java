package org.coopmc.spark;

import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.coopmc.simulation.Batch;
import org.coopmc.simulation.Experiment;
import org.jspecify.annotations.Nullable;

/** What an executor does: turns a packed batch into its packed result. */
final class BatchTask implements Function<byte[], byte[]> {
  private static final long serialVersionUID = 1;

  private record Unpacked(long broadcast, Experiment experiment) {}

  /** The executor's latest experiment, kept so that its tables are built once. */
  private static @Nullable Unpacked latest;

  private final Broadcast<byte[]> experiment;

  BatchTask(Broadcast<byte[]> experiment) {
    this.experiment = experiment;
  }

  @Override
  public byte[] call(byte[] batch) {
    return Parcel.pack(unpacked(experiment).run(Parcel.unpack(batch, Batch.class)));
  }

  private static synchronized Experiment unpacked(Broadcast<byte[]> sent) {
    if (latest == null || latest.broadcast() != sent.id()) {
      latest = new Unpacked(sent.id(), Parcel.unpack(sent.value(), Experiment.class));
    }
    return latest.experiment();
  }
}
