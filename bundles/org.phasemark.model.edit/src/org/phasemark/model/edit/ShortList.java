package org.phasemark.model.edit;

import java.util.List;

/** Lists things inside a sentence, without letting it grow beyond reading. */
final class ShortList {
    private static final int MOST = 6;

    private ShortList() {}

    static String of(List<String> items) {
        if (items.size() > MOST) {
            return String.join(", ", items.subList(0, MOST - 1)) + " and " + (items.size() - MOST + 1) + " more";
        }
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
