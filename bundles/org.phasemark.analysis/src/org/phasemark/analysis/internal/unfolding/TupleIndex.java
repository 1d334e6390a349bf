package org.phasemark.analysis.internal.unfolding;

import java.util.Arrays;

/** Numbers tuples of integers in the order in which they are first seen. Millions of them take two arrays. */
final class TupleIndex {
    private final int width;
    private int[] values;
    private int[] slots = new int[16];
    private int size;

    TupleIndex(int width) {
        this.width = width;
        values = new int[8 * width];
    }

    int size() {
        return size;
    }

    int get(int index, int position) {
        return values[index * width + position];
    }

    int[] get(int index) {
        return Arrays.copyOfRange(values, index * width, (index + 1) * width);
    }

    /** The number of the tuple, which is the size before the call if it is new. */
    int add(int[] tuple) {
        int slot = slotOf(tuple, 0);
        if (slots[slot] > 0) {
            return slots[slot] - 1;
        }
        System.arraycopy(tuple, 0, values, size * width, width);
        slots[slot] = ++size;
        if (2 * size == slots.length) {
            values = Arrays.copyOf(values, 2 * size * width);
            slots = new int[4 * size];
            for (int index = 0; index < size; index++) {
                slots[slotOf(values, index * width)] = index + 1;
            }
        }
        return size - 1;
    }

    private int slotOf(int[] source, int from) {
        long hash = 0;
        for (int i = from; i < from + width; i++) {
            hash = (Long.rotateLeft(hash, 29) + source[i]) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (hash >>> 33) & (slots.length - 1);
        while (slots[slot] > 0
                && !Arrays.equals(values, (slots[slot] - 1) * width, slots[slot] * width, source, from, from + width)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
