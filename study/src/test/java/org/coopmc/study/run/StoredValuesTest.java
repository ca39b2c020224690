package org.coopmc.study.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.coopmc.study.results.Result;
import org.junit.jupiter.api.Test;

class StoredValuesTest {
  /** The sample is the last two rows of a search that {@code reproduce} stored. */
  @Test
  void aStoredSearchIsReadWhole() throws IOException {
    JsonNode stored;
    try (InputStream in = StoredValuesTest.class.getResourceAsStream("search-format-2.json")) {
      stored = new ObjectMapper().readTree(in);
    }
    List<Result> rows = StoredValues.analyses(stored);
    assertThat(rows).hasSize(2);
    assertThat(rows.get(1).settings().allocation()).containsExactly(1232L, 768L);
    assertThat(StoredValues.toJson(rows).get("results"))
        .hasToString(stored.get("results").toString());
  }
}
