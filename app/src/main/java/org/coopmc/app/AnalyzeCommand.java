package org.coopmc.app;

import com.google.inject.Injector;
import java.io.IOException;
import org.coopmc.study.tasks.AnalyzeTask;
import org.coopmc.study.tasks.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "analyze",
    description = "Compute error probabilities with genie history, without simulating.",
    footer = {
      "  coopmc analyze examples/three-relays.yaml",
      "  coopmc analyze examples/direct.yaml --set counts=physical",
      "  coopmc analyze link.yaml --detector sd-ml --after-bits 101100101",
      "  coopmc analyze link.yaml --precision 0.001 --format json"
    })
final class AnalyzeCommand extends ScenarioCommand {
  @Mixin private PrecisionOption precision = new PrecisionOption();
  @Mixin private AfterBitsOption afterBits = new AfterBitsOption();

  AnalyzeCommand(Streams streams) {
    super(streams);
  }

  @Override
  void run(Request request, Injector injector) throws IOException {
    AnalyzeTask.run(request, scenario(), precision.value(), afterBits.value());
  }
}
