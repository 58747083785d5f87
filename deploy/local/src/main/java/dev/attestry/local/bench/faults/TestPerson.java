package dev.attestry.local.bench.faults;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Invented, with values that no byte sequence matches by chance. */
record TestPerson(String givenName, String familyName, String documentNumber, String note) {
  static final List<TestPerson> CAST =
      List.of(
          new TestPerson("Zephyrine", "Quillfeather", "QX7730912846", "marzipan-lighthouse"),
          new TestPerson("Thaddeusz", "Wrzesniowiecki", "WZ4418205573", "velvet-harpsichord"),
          new TestPerson("Ísgerður", "Þórhallsdóttir", "TH9052617734", "juniper-zeppelin"),
          new TestPerson("Oluwaferanmi", "Adeyemi-Brightwater", "AB3391748260", "cobalt-marmalade"),
          new TestPerson("Святослава", "Верещагина", "VS6624089351", "saffron-pendulum"));

  /** Whom the launcher's specimen passport shows. */
  static final TestPerson SPECIMEN =
      new TestPerson("Maja Elin", "Lindqvist", "UT4729163", "tangerine-observatory");

  private static final String SPECIMEN_BIRTHDATE = "1988-03-14";
  private static final String EMAIL_DOMAIN = "@mailbox.example";

  /**
   * The members of a new session that are about this person. An address gets only five codes an
   * hour.
   */
  Map<String, Object> declared(String reference, String taxId) {
    return Map.of(
        "person",
        Map.of(
            "given_name",
            givenName,
            "family_name",
            familyName,
            "email",
            address(reference),
            "tax_id",
            taxId),
        "metadata",
        Map.of("note", note, "customer", familyName, "document", documentNumber));
  }

  /** One for each visit, since an address gets only five codes an hour. */
  String address(String reference) {
    return note + "." + reference + EMAIL_DOMAIN;
  }

  /** All that must be sealed wherever it is stored. */
  static List<String> personalData() {
    return Stream.concat(
            Stream.of(SPECIMEN_BIRTHDATE, "MAJA<ELIN", EMAIL_DOMAIN),
            Stream.concat(CAST.stream(), Stream.of(SPECIMEN))
                .flatMap(
                    each ->
                        Stream.of(each.givenName, each.familyName, each.documentNumber, each.note)))
        .toList();
  }
}
