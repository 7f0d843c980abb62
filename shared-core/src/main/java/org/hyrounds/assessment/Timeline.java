package org.hyrounds.assessment;

import java.util.Arrays;

/** The steps of one event in order, in arrays because there may be very many. */
final class Timeline {
  static final Timeline EMPTY = new Timeline();

  private long[] moments = {};
  private Step[] steps = {};
  private String[] records = {};
  private int size;

  /** Only while its history is being read, and never on {@link #EMPTY}. */
  void add(long moment, Step step, String record) {
    if (size == moments.length) {
      int room = size + Math.max(4, size / 2);
      moments = Arrays.copyOf(moments, room);
      steps = Arrays.copyOf(steps, room);
      records = Arrays.copyOf(records, room);
    }
    moments[size] = moment;
    steps[size] = step;
    records[size++] = record;
  }

  int size() {
    return size;
  }

  long moment(int index) {
    return moments[index];
  }

  Step step(int index) {
    return steps[index];
  }

  /** The ID of the record that made this step. */
  String record(int index) {
    return records[index];
  }

  /** How many of these ascending values are at most {@code limit}. */
  static int countUpTo(long[] ascending, int length, long limit) {
    int low = 0;
    int high = length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] <= limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The moment of the first maintenance after this one, or {@link Long#MAX_VALUE}. */
  long maintenanceAfter(long moment) {
    for (int index = countUpTo(moments, size, moment); index < size; index++) {
      if (steps[index].maintenance()) {
        return moments[index];
      }
    }
    return Long.MAX_VALUE;
  }
}
