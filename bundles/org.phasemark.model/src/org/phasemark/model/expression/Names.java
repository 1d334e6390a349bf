package org.phasemark.model.expression;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** How names are written, compared and suggested. */
public final class Names {
    static final Set<String> KEYWORDS = Set.of("and", "or", "not", "if", "then", "else", "true", "false");

    /** The letters α to ω in the order of their code points, which has two sigmas. */
    private static final List<String> GREEK = List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda"
                    + " mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega")
            .split(" "));

    private static final int MOST_TYPOS = 3;

    /** Longer names are compared by their start, which bounds the quadratic cost of a distance. */
    private static final int COMPARED_LENGTH = 100;

    private Names() {}

    /** The form in which names are compared: Unicode NFKC, so the micro sign is μ and λ₁ is λ1. Null gives "". */
    public static String normalize(String name) {
        if (name == null) {
            return "";
        }
        // ASCII is normal already, and Java takes long to load the tables for the rest.
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > '~') {
                return Normalizer.normalize(name, Normalizer.Form.NFKC);
            }
        }
        return name;
    }

    /** Whether an expression can hold the name without quotes. */
    public static boolean isValid(String name) {
        return name != null
                && !name.isEmpty()
                && isStart(name.codePointAt(0))
                && name.codePoints().allMatch(Names::isPart)
                && !KEYWORDS.contains(name);
    }

    /** The name as an expression must write it: unchanged if valid, else in single quotes, its own doubled. */
    public static String quote(String name) {
        return isValid(name) ? name : "'" + Objects.toString(name, "").replace("'", "''") + "'";
    }

    /**
     * The candidate that was most likely meant, if any is close. Case, underscores and the spelling out of Greek
     * letters are free; beyond that, one letter in three may be wrong, missing, added or swapped with its neighbour.
     */
    public static Optional<String> nearest(String name, Collection<String> candidates) {
        record Match(String candidate, int typos) {}
        String folded = fold(name);
        int allowed = folded.length() < 2 ? 0 : Math.max(1, Math.min(MOST_TYPOS, folded.length() / 3));
        return candidates.stream()
                .filter(Objects::nonNull)
                .map(candidate -> new Match(candidate, distance(folded, fold(candidate))))
                .filter(match -> match.typos() <= allowed)
                .min(Comparator.comparingInt(Match::typos)
                        .thenComparingInt(match -> distance(normalize(name), normalize(match.candidate())))
                        .thenComparingLong(match -> fold(match.candidate())
                                .chars()
                                .filter(letter -> folded.indexOf(letter) < 0)
                                .count())
                        .thenComparing(Match::candidate))
                .map(Match::candidate);
    }

    static boolean isStart(int codePoint) {
        return codePoint == '_' || Character.isLetter(codePoint);
    }

    /** Superscript digits are left out: normalising would turn x² into the name x2. */
    static boolean isPart(int codePoint) {
        int type = Character.getType(codePoint);
        return isStart(codePoint)
                || type == Character.DECIMAL_DIGIT_NUMBER
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || codePoint >= '₀' && codePoint <= '₉';
    }

    private static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        for (char letter : normalize(name).toLowerCase(Locale.ROOT).toCharArray()) {
            if (letter >= 'α' && letter <= 'ω') {
                folded.append(GREEK.get(letter - 'α'));
            } else if (letter != '_') {
                folded.append(letter);
            }
        }
        return folded.toString();
    }

    /** The optimal string alignment distance: Levenshtein's, with a swap of neighbours as one edit. */
    private static int distance(String a, String b) {
        int m = Math.min(a.length(), COMPARED_LENGTH);
        int n = Math.min(b.length(), COMPARED_LENGTH);
        int[][] d = new int[m + 1][n + 1];
        for (int i = 0; i <= m; i++) {
            for (int j = 0; j <= n; j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int replaced = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(replaced, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[m][n];
    }
}
