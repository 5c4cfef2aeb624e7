package org.bedflow.cli.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void theBarShowsTheShareDoneAndTheTimeLeft() {
    assertThat(Progress.bar(1, 3, 45))
        .isEqualTo("[##########--------------------] 33 %  1 min 30 s left");
    assertThat(Progress.bar(1, 100, 60)).endsWith("1 %  1 h 39 min left");
  }
}
