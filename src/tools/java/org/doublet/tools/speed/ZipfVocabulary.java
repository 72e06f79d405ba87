package org.doublet.tools.speed;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words that are drawn by Zipf's law: a few given ones at the top, then invented ones. */
final class ZipfVocabulary {
  private static final String[] ONSETS =
      "b c d f g h j k l m n p r s t v w z br ch cl dr fl gr kr pl pr sh sp st th tr".split(" ");
  private static final String[] VOWELS = "a e i o u a e i o ai ea io ou y".split(" ");
  private static final String[] ENDINGS = ",,n,r,s,l,m,t,ng,nd,rt,ck,x".split(",");

  private final String[] words;
  private final double[] cumulative;

  /** The word of rank r has weight 1 / r^exponent. The salt makes the invented words differ. */
  ZipfVocabulary(int size, double exponent, long salt, String commonest) {
    Set<String> distinct = new LinkedHashSet<>(List.of(commonest.strip().split("\\s+")));
    SplittableRandom random = new SplittableRandom(salt);
    while (distinct.size() < size) {
      distinct.add(invent(random));
    }
    words = distinct.toArray(String[]::new);
    cumulative = new double[words.length];
    double sum = 0;
    for (int rank = 0; rank < words.length; rank++) {
      sum += Math.pow(rank + 1, -exponent);
      cumulative[rank] = sum;
    }
  }

  String draw(SplittableRandom random) {
    int found = Arrays.binarySearch(cumulative, random.nextDouble(cumulative[words.length - 1]));
    return words[found < 0 ? -found - 1 : found];
  }

  String phrase(SplittableRandom random, int length) {
    return Stream.generate(() -> draw(random)).limit(length).collect(Collectors.joining(" "));
  }

  private static String invent(SplittableRandom random) {
    StringBuilder word = new StringBuilder();
    for (int syllables = random.nextInt(2, 4); syllables > 0; syllables--) {
      word.append(ONSETS[random.nextInt(ONSETS.length)]);
      word.append(VOWELS[random.nextInt(VOWELS.length)]);
    }
    return word.append(ENDINGS[random.nextInt(ENDINGS.length)]).toString();
  }
}
