package dev.attestry.local.process;

import java.util.List;

/** Which just-in-time compilers a child JVM uses. */
public enum Compilers {
  C1_ONLY("-XX:TieredStopAtLevel=1"),

  /** RSA's arithmetic has intrinsics only in C2. High thresholds leave C2 little else to do. */
  C2_FOR_HOTTEST(
      "-XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=4000"
          + " -XX:Tier4CompileThreshold=60000 -XX:Tier4BackEdgeThreshold=100000"),
  /** The JVM's own default, as in production: C1 first, then C2. */
  TIERED("-XX:+TieredCompilation");

  private final String options;

  Compilers(String options) {
    this.options = options;
  }

  List<String> options() {
    return List.of(options.split(" ", -1));
  }
}
