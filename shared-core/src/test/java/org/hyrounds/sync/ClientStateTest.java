package org.hyrounds.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.stream.LongStream;
import org.hyrounds.sync.wire.Body;
import org.hyrounds.sync.wire.Cursor;
import org.hyrounds.sync.wire.Keys;
import org.hyrounds.sync.wire.Member;
import org.hyrounds.sync.wire.Packet;
import org.hyrounds.sync.wire.Signer;
import org.junit.jupiter.api.Test;

class ClientStateTest {
  @Test
  void checkpointsStayFewYetOneIsAlwaysNearAnyPlaceThatARestoreMightGoBackTo() {
    Signer server = Signer.of(Keys.generate());
    Body certificate = Member.certificate("Tablet", Keys.generate().getPublic(), false);
    Packet packet =
        Packet.seal(server, "skid", Cursor.START, Instant.EPOCH, Packet.CERTIFICATE, certificate);
    ClientState state =
        new ClientState(new Enrolment("http://localhost", Keys.toText(server.publicKey()), packet));
    long end = 100_000;

    LongStream.rangeClosed(1, end).forEach(position -> state.advance(new Cursor(position, "hash")));

    assertThat(state.checkpoints).hasSizeLessThan(40);
    for (long lost = 1; lost < end / 2; lost += 997) {
      long restoredTo = end - lost;
      long earliest = end - 2 * lost;
      assertThat(state.checkpoints)
          .anyMatch(cursor -> cursor.position() <= restoredTo && cursor.position() >= earliest);
    }
  }
}
