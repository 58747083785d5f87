package dev.attestry.kyc.name;

import com.ibm.icu.text.Normalizer2;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A typed word: for each of its letters, the ways in which a zone may spell it. */
record TypedWord(List<Set<String>> letters) {
  /** Apostrophes are dropped without a gap (ICAO 9303-3, 4.6); other punctuation parts words. */
  private static final Pattern APOSTROPHES = Pattern.compile("['’‘`´ʼʻʹ\\p{Cf}]");

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M}]*");

  static List<TypedWord> split(@Nullable String name) {
    if (name == null) {
      return List.of();
    }
    String plain =
        Normalizer2.getNFKCInstance().normalize(APOSTROPHES.matcher(name).replaceAll(""));
    return WORD.matcher(plain)
        .results()
        .map(word -> new TypedWord(Spellings.of(word.group())))
        .toList();
  }

  static TypedWord join(List<TypedWord> words) {
    return new TypedWord(words.stream().flatMap(word -> word.letters.stream()).toList());
  }

  boolean isInitial() {
    return letters.size() == 1 && letters.get(0).stream().allMatch(form -> form.length() == 1);
  }

  boolean spells(String printed) {
    return matches(printed, false);
  }

  boolean startsWith(String printed) {
    return matches(printed, true);
  }

  /** Follows all spellings at once, as the set of the places in the text that they reach. */
  private boolean matches(String printed, boolean mayBeCut) {
    Set<Integer> reached = Set.of(0);
    for (Set<String> forms : letters) {
      Set<Integer> next = new HashSet<>();
      for (int place : reached) {
        for (String form : forms) {
          if (printed.startsWith(form, place)) {
            next.add(place + form.length());
          } else if (mayBeCut && form.startsWith(printed.substring(place))) {
            next.add(printed.length());
          }
        }
      }
      reached = next;
    }
    return !printed.isEmpty() && reached.contains(printed.length());
  }
}
