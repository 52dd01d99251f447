package org.ienr.modeling;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** A family's constraints of one kind, in the order of the members that stated them. */
final class Stated<T> {
  private final List<T> constraints = new ArrayList<>();
  private final Members members = new Members();

  void add(int member, T constraint) {
    members.add(member);
    constraints.add(constraint);
  }

  boolean isEmpty() {
    return constraints.isEmpty();
  }

  ImmutableList<T> of(int member) {
    return ImmutableList.copyOf(
        constraints.subList(members.first(member), members.first(member + 1)));
  }

  void forEach(ObjIntConsumer<T> action) {
    for (int place = 0; place < constraints.size(); place++) {
      action.accept(constraints.get(place), members.at(place));
    }
  }

  /** A list of member numbers that never fall. While it runs 0, 1, 2, … it takes no memory. */
  static final class Members {
    private static final int[] COUNTING = new int[0];

    private int[] numbers = COUNTING;
    private int size;

    void add(int member) {
      if (numbers.length == 0) {
        if (member == size) {
          size++;
          return;
        }
        numbers = new int[2 * size + 8];
        Arrays.setAll(numbers, place -> place);
      } else if (size == numbers.length) {
        numbers = Arrays.copyOf(numbers, size + size / 2);
      }
      numbers[size++] = member;
    }

    int size() {
      return size;
    }

    int at(int place) {
      return numbers.length == 0 ? place : numbers[place];
    }

    /** Returns the first place of a member, or of the next one that has a place. */
    int first(int member) {
      int low = 0;
      int high = size;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (at(middle) < member) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }
}
