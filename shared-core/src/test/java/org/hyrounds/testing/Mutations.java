package org.hyrounds.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.assertj.core.api.ThrowingConsumer;
import org.hyrounds.support.InputException;

/** Damages a good file in seeded ways, and holds a reader to a result or a clear error. */
public final class Mutations {
  private static final byte[] TELLING = "0-.,;\"'<>/&*:[]{}\n e9".getBytes(US_ASCII);

  private Mutations() {}

  public static void survive(byte[] good, int count, ThrowingConsumer<byte[]> reader) {
    reader.accept(good);
    int refused = 0;
    for (int seed = 0; seed < count; seed++) {
      try {
        reader.accept(mutate(good, new Random(seed * 7919L)));
      } catch (InputException e) {
        refused++;
        assertThat(e.problems())
            .as("seed %d", seed)
            .allMatch(p -> !p.place().isEmpty() && !p.fix().isEmpty());
      } catch (RuntimeException | StackOverflowError e) {
        throw new AssertionError("The reader crashed on seed " + seed, e);
      }
    }
    assertThat(refused).as("damaged files that were refused").isPositive();
  }

  private static byte[] mutate(byte[] good, Random random) {
    byte[] bytes = good.clone();
    for (int changes = 1 + random.nextInt(3); changes > 0 && bytes.length > 0; changes--) {
      int at = random.nextInt(bytes.length);
      int from = random.nextInt(bytes.length);
      int length = Math.min(1 + random.nextInt(12), bytes.length - Math.max(at, from));
      switch (random.nextInt(12)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1, 2 -> bytes[at] = (byte) random.nextInt(256);
        case 3, 4 -> System.arraycopy(good, from, bytes, at, length);
        case 5, 6 -> {
          System.arraycopy(bytes, at + length, bytes, at, bytes.length - at - length);
          bytes = Arrays.copyOf(bytes, bytes.length - length);
        }
        default -> bytes[at] = TELLING[random.nextInt(TELLING.length)];
      }
    }
    return bytes;
  }
}
