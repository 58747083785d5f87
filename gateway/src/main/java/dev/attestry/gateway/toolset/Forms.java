package dev.attestry.gateway.toolset;

/** The patterns of arguments that go into a path. */
final class Forms {
  private static final String RANDOM = "_[0-9a-v]{32}";

  static final String SESSION = "ses" + RANDOM;
  static final String IDENTITY = "idn" + RANDOM;
  static final String CASE = "case" + RANDOM;
  static final String FINDING = "fnd" + RANDOM;
  static final String CHECK = "chk" + RANDOM;
  static final String LIST = "lst" + RANDOM;
  static final String ITEM = "itm" + RANDOM;
  static final String LINK = "lnk" + RANDOM;
  static final String WORKFLOW = "[a-z]{1,20}|wfl" + RANDOM;
  static final String TAG = "[a-z0-9][a-z0-9_:-]{0,49}";

  private Forms() {}
}
