package org.phasemark.exchange.internal.write;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasemark.model.expression.Names;

/** Gives out identifiers that PRISM and Storm accept, each once, as near to the user's names as can be. */
public final class CheckerIdentifiers {
    private static final Set<String> KEYWORDS = Set.of(("A C E F G I NOT P Pmax Pmaxmax Pmaxmin Pmin Pminmax Pminmin R"
                    + " Rmax Rmaxmax Rmaxmin Rmin Rminmax Rminmin S U W X array bool ceil clock const ctmc ctmdp deadlock double"
                    + " dtmc endinit endinvariant endmodule endobservables endrewards endsystem false filter floor formula func"
                    + " global init int invariant label log lts ma max maxmax maxmin mdp min minmax minmin mod module multi"
                    + " nondeterministic observable observables of pomdp popta pow prob probabilistic pta rate rewards round smg"
                    + " stochastic system true")
            .split(" "));
    private static final Pattern GREEK = Pattern.compile("GREEK (SMALL|CAPITAL) LETTER (?:FINAL )?(\\w+)");

    private final Set<String> taken = new HashSet<>(KEYWORDS);

    /** An identifier that has not been given out: λ becomes lambda, and a name that is taken gets a number. */
    public String claim(String name) {
        StringBuilder ascii = new StringBuilder();
        Normalizer.normalize(Names.normalize(name), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .codePoints()
                .forEach(letter -> ascii.append(spell(letter)));
        String stem = ascii.toString().replaceAll(" +", " ").strip().replace(' ', '_');
        stem = stem.isEmpty() || Character.isDigit(stem.charAt(0)) ? "x" + stem : stem;
        String identifier = KEYWORDS.contains(stem) ? stem + "_" : stem;
        for (int number = 2; !taken.add(identifier); number++) {
            identifier = stem + "_" + number;
        }
        return identifier;
    }

    private static String spell(int letter) {
        if (letter < 0x80) {
            return Character.isLetterOrDigit(letter) || letter == '_' ? Character.toString(letter) : " ";
        }
        Matcher greek = GREEK.matcher(String.valueOf(Character.getName(letter)));
        if (!greek.matches()) {
            return " ";
        }
        String word = greek.group(2).replace("LAMDA", "LAMBDA").toLowerCase(Locale.ROOT);
        return greek.group(1).equals("SMALL") ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
