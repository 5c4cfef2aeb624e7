package org.bedflow.examples.bubblecolumn;

import org.bedflow.api.Plugin;
/** The plugin's entry point, named in {@code META-INF/services/org.bedflow.api.Plugin}. */
public final class BubbleColumnPlugin extends Plugin {
  @Override
  protected void configure() {
    addUnitType(new BubbleColumn());
  }
}
