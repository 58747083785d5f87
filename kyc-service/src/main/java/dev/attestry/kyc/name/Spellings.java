package dev.attestry.kyc.name;

import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.Transliterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How issuers write letters in a zone: ICAO 9303-3, 6, with the national variants it lists. */
final class Spellings {
  private static final Map<String, Set<String>> TABLE =
      table(
          """
          Ä=AE,A Å=AA,A Æ=AE Ö=OE,O Ø=OE,O Ü=UE,UXX,U Ñ=N,NXX ẞ=SS Þ=TH Ð=D Đ=D,DJ Œ=OE Ŋ=N Ə=A,E
          А=A Б=B В=V Г=G,H Ґ=G Д=D Ѓ=G,GJ Ђ=D,DJ Е=E,YE,IE Ё=E,YO,IO Є=IE,YE Ж=ZH,Z З=Z Ѕ=DZ И=I,Y
          І=I Ї=I,YI Й=I,Y Ј=J К=K Ќ=K,KJ Л=L Љ=LJ М=M Н=N Њ=NJ О=O П=P Р=R С=S Т=T Ћ=C У=U Ў=U Ф=F
          Х=KH,H Ц=TS,C Ч=CH,C Џ=DZ,DJ Ш=SH,S Щ=SHCH,SHT Ъ=IE,A, Ы=Y Ь=,Y Э=E Ю=IU,YU Я=IA,YA
          Α=A Β=V Γ=G Δ=D Ε=E Ζ=Z Η=I Θ=TH Ι=I Κ=K Λ=L Μ=M Ν=N Ξ=X Ο=O Π=P Ρ=R Σ=S Τ=T Υ=Y Φ=F
          Χ=CH Ψ=PS Ω=O ΟΥ=OU,OY ΑΥ=AV,AF,AY ΕΥ=EV,EF,EY ΗΥ=IV,IF ΜΠ=MP,B ΓΓ=NG,GG ΓΧ=NCH ΓΞ=NX
          """);

  private static final Transliterator TO_ASCII =
      Transliterator.getInstance("Any-Latin; Latin-ASCII; Upper");

  private Spellings() {}

  /** For each letter of the word, or pair that is written as one, its spellings. */
  static List<Set<String>> of(String word) {
    List<String> letters =
        word.toUpperCase(Locale.ROOT)
            .codePoints()
            .mapToObj(Character::toString)
            .filter(letter -> Character.isLetterOrDigit(letter.codePointAt(0)))
            .toList();
    List<Set<String>> spellings = new ArrayList<>();
    int i = 0;
    while (i < letters.size()) {
      Set<String> pair =
          i + 1 < letters.size()
              ? TABLE.get(bare(letters.get(i)) + bare(letters.get(i + 1)))
              : null;
      spellings.add(pair == null ? ofLetter(letters.get(i)) : pair);
      i += pair == null ? 1 : 2;
    }
    return spellings;
  }

  private static Set<String> ofLetter(String letter) {
    Set<String> listed = TABLE.getOrDefault(letter, TABLE.get(bare(letter)));
    if (listed != null) {
      return listed;
    }
    String ascii = TO_ASCII.transliterate(letter).replaceAll("[^A-Z0-9]", "");
    // A letter with no Latin form stays as it is, and so matches nothing.
    return Set.of(ascii.isEmpty() ? letter : ascii);
  }

  private static String bare(String letter) {
    return Character.toString(Normalizer2.getNFDInstance().normalize(letter).codePointAt(0));
  }

  private static Map<String, Set<String>> table(String entries) {
    return Pattern.compile("\\s+")
        .splitAsStream(entries)
        .map(entry -> entry.split("=", 2))
        .collect(
            Collectors.toUnmodifiableMap(
                entry -> entry[0], entry -> Set.of(entry[1].split(",", -1))));
  }
}
