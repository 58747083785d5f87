package dev.attestry.kyc.bench;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.attestry.kyc.mrz.Mrz;
import dev.attestry.kyc.mrz.PartialDate;
import java.io.IOException;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** A row of labels.tsv: what a photo's zone says. Dates are YYMMDD. */
@JsonIgnoreProperties(ignoreUnknown = true)
record Label(
    @JsonProperty(value = "file", required = true) String file,
    @JsonProperty(value = "document_number", required = true) String number,
    @JsonProperty(value = "birth_date", required = true) String birthdate,
    @JsonProperty(value = "expiry_date", required = true) String expiry,
    @JsonProperty(value = "surname", required = true) String familyName,
    @JsonProperty(value = "given_names", required = true) String givenNames) {

  private static final DateTimeFormatter YYMMDD =
      DateTimeFormatter.ofPattern("yyMMdd", Locale.ROOT);

  static List<Label> readAll(Path file) throws IOException {
    CsvSchema schema = CsvSchema.emptySchema().withHeader().withColumnSeparator('\t');
    try (MappingIterator<Label> rows =
        new CsvMapper()
            .enable(CsvParser.Feature.SKIP_EMPTY_LINES)
            .readerFor(Label.class)
            .with(schema)
            .readValues(file.toFile())) {
      return rows.readAll();
    }
  }

  boolean agreesWith(Mrz mrz) {
    return number.equals(mrz.documentNumber())
        && birthdate.equals(mrz.birthdate().map(Label::printed).orElse(""))
        && expiry.equals(mrz.expiry().map(YYMMDD::format).orElse(""))
        && familyName.equals(mrz.name().family())
        && givenNames.equals(mrz.name().given());
  }

  private static String printed(PartialDate date) {
    return (date.toString().replace("-", "") + "<<<<").substring(2, 8);
  }
}
