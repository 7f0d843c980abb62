package org.hyrounds.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.Provider;
import java.security.PublicKey;
import java.security.Signature;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import okio.ByteString;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.hyrounds.fixtures.DemoStation;
import org.hyrounds.fixtures.DemoStations;
import org.hyrounds.format.json.RecordJson;
import org.hyrounds.format.station.StationFiles;
import org.hyrounds.record.Action;
import org.hyrounds.record.StationRecord;
import org.hyrounds.server.Server;
import org.hyrounds.server.Services;
import org.hyrounds.server.api.Listening;
import org.hyrounds.server.ledger.HttpTransport;
import org.hyrounds.server.store.Database;
import org.hyrounds.server.store.Stations;
import org.hyrounds.sync.Enrolment;
import org.hyrounds.sync.Transport;
import org.hyrounds.sync.wire.Body;
import org.hyrounds.sync.wire.Call;
import org.hyrounds.sync.wire.Cursor;
import org.hyrounds.sync.wire.Delivery;
import org.hyrounds.sync.wire.Endpoint;
import org.hyrounds.sync.wire.Fields;
import org.hyrounds.sync.wire.Invitation;
import org.hyrounds.sync.wire.Keys;
import org.hyrounds.sync.wire.Packet;
import org.hyrounds.sync.wire.Page;
import org.hyrounds.sync.wire.Receipt;
import org.hyrounds.sync.wire.RecordLine;
import org.hyrounds.sync.wire.Signed;
import org.hyrounds.sync.wire.Signer;
import org.hyrounds.sync.wire.Stamp;

/**
 * Durable ingest from 200 tablets at once over loopback HTTP, against a bare loop that checks the
 * same packets' signatures and commits the same batches to one SQLite table. Run it with -Xmx512m.
 *
 * <p>Ten tablets share each station. Each pushes its packets, and then pulls its station's whole
 * log; ingest is timed until the last push is answered, with the others' pulls going on beside it.
 * The tablets run in this process, and their work counts against the server.
 */
public final class IngestBenchmark {
  private static final int STATIONS = 20;
  private static final int TABLETS = 200;
  private static final int ROUNDS = 2;
  private static final int RECORDS_PER_PACKET = 50;
  private static final int RECORDS = TABLETS * ROUNDS * RECORDS_PER_PACKET;
  private static final int RUNS = 3;

  /** Signs the tablets' requests, at a fraction of the JDK's cost to the cores that all share. */
  private static final Provider TABLET_CRYPTO = new BouncyCastleProvider();

  private record Batch(Packet packet, List<StationRecord> records) {}

  private record Tablet(String station, Signer signer, List<Batch> batches) {}

  private IngestBenchmark() {}

  public static void main(String[] args) throws Exception {
    DemoStation demo = DemoStations.main(LocalDate.now(ZoneOffset.UTC));
    List<Tablet> tablets = IntStream.range(0, TABLETS).mapToObj(i -> tablet(i, demo)).toList();
    System.out.printf("%d records; heap %d MB%n", RECORDS, Runtime.getRuntime().maxMemory() >> 20);
    for (int run = 1; run <= RUNS; run++) {
      Path folder = Files.createTempDirectory("hyrounds-ingest");
      double bare = RECORDS / bareSeconds(tablets, folder);
      try (Server server =
          Server.start(
              Services.on(Database.in(folder), Clock.systemUTC()), Listening.loopback(0))) {
        double served = RECORDS / servedSeconds(tablets, server, demo);
        System.out.printf(
            Locale.ROOT,
            "run %d%s: bare loop %.0f records/s, server %.0f records/s, ratio %.2f; %s%n",
            run,
            run == 1 ? " (warm-up)" : "",
            bare,
            served,
            served / bare,
            readDuringRecomputation(server.services(), demo));
      }
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  private static double bareSeconds(List<Tablet> tablets, Path folder) throws SQLException {
    try (Connection connection =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("bare.db"));
        Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA journal_mode = WAL");
      statement.execute("PRAGMA synchronous = FULL");
      statement.execute(
          "CREATE TABLE record (station TEXT, id TEXT, body TEXT, PRIMARY KEY (station, id))");
      connection.setAutoCommit(false);
      long start = System.nanoTime();
      try (PreparedStatement insert =
          connection.prepareStatement("INSERT INTO record VALUES (?, ?, ?)")) {
        for (int round = 0; round < ROUNDS; round++) {
          for (Tablet tablet : tablets) {
            Batch batch = tablet.batches().get(round);
            Signed packet = Signed.parse(batch.packet().bytes());
            require(packet.isSignedBy(tablet.signer().publicKey()), "A signature is wrong.");
            String[] lines = packet.tail().utf8().split("\n");
            for (int i = 0; i < lines.length; i++) {
              insert.setString(1, tablet.station());
              insert.setString(2, batch.records().get(i).id());
              insert.setString(3, lines[i]);
              insert.addBatch();
            }
            insert.executeBatch();
            connection.commit();
          }
        }
      }
      return (System.nanoTime() - start) / 1e9;
    }
  }

  private static double servedSeconds(List<Tablet> tablets, Server server, DemoStation demo)
      throws Exception {
    Services services = server.services();
    for (int i = 0; i < STATIONS; i++) {
      String yaml =
          demo.files()
              .text(StationFiles.STATION)
              .replace("id: " + DemoStations.MAIN_ID, "id: " + station(i));
      services.ledger().publish(StationFiles.ofText(yaml), "benchmark");
    }
    Transport http = new HttpTransport();
    Endpoint endpoint = Endpoint.of(server.url(), "");
    List<Callable<Long>> work = new ArrayList<>();
    LongAccumulator lastAnswer = new LongAccumulator(Math::max, Long.MIN_VALUE);
    for (Tablet tablet : tablets) {
      Invitation invitation =
          services.devices().invite(tablet.station(), server.url(), "", "benchmark");
      Enrolment.obtain(invitation, "Tablet", tablet.signer(), http);
      work.add(() -> sync(tablet, http, endpoint, lastAnswer));
    }
    ExecutorService threads = Executors.newFixedThreadPool(TABLETS);
    long start = System.nanoTime();
    List<Future<Long>> results = threads.invokeAll(work);
    threads.shutdown();
    long acknowledged = 0;
    for (Future<Long> result : results) {
      acknowledged += result.get();
    }
    long stored = services.stations().list().stream().mapToLong(Stations.Summary::records).sum();
    require(acknowledged == RECORDS && stored == RECORDS, "Records were lost or held.");
    return (lastAnswer.get() - start) / 1e9;
  }

  private static long sync(
      Tablet tablet, Transport http, Endpoint server, LongAccumulator lastAnswer)
      throws IOException {
    long sent = 0;
    long head = 0;
    for (Batch batch : tablet.batches()) {
      Body push = Body.ofPackets(new Fields(), List.of(batch.packet()));
      Receipt receipt = Receipt.from(call(tablet, http, server, Call.PUSH, push).header());
      sent +=
          receipt.records().stream().filter(each -> each.state() == Delivery.State.SENT).count();
      head = receipt.head().position();
    }
    lastAnswer.accumulate(System.nanoTime());
    for (Cursor cursor = Cursor.START; cursor.position() < head; ) {
      Body pull = new Body(new Fields().put("from", cursor.toFields()));
      cursor = Page.from(call(tablet, http, server, Call.PULL, pull)).end();
    }
    return sent;
  }

  private static Signed call(Tablet tablet, Transport http, Endpoint server, Call call, Body body)
      throws IOException {
    Instant now = Instant.now();
    Fields fields =
        new Fields()
            .put("station", tablet.station())
            .put("time", now)
            .put("clock", stamp(now).toFields())
            .putAll(body.fields());
    Signed request = Signed.sign(tablet.signer(), call.type(), new Body(fields, body.tail()));
    Transport.Reply reply = http.post(server, call.path(), request.bytes().toByteArray());
    require(reply.status() == 200, "The server answered " + reply.status() + ".");
    return Signed.parse(ByteString.of(reply.body()));
  }

  /** Two years of records arrive at once; a page's read must not wait for their assessment. */
  private static String readDuringRecomputation(Services services, DemoStation demo) {
    String station = station(0);
    services.assessments().current(station);
    services.ledger().append(station, demo.records());
    long start = System.nanoTime();
    require(services.assessments().latest(station).stale(), "There was nothing to recompute.");
    long read = System.nanoTime();
    services.assessments().current(station);
    return String.format(
        Locale.ROOT,
        "a read took %.1f ms of a recomputation's %.0f ms",
        (read - start) / 1e6,
        (System.nanoTime() - start) / 1e6);
  }

  private static Tablet tablet(int index, DemoStation demo) {
    Signer signer = signer();
    String station = station(index % STATIONS);
    List<StationRecord> checks =
        demo.records().stream()
            .filter(record -> record.kind() == Action.CHECK && record.amends().isEmpty())
            .toList();
    List<Batch> batches = new ArrayList<>();
    Cursor chain = Cursor.START;
    Random random = new Random(index);
    for (int round = 0; round < ROUNDS; round++) {
      List<StationRecord> records =
          random
              .ints(RECORDS_PER_PACKET, 0, checks.size())
              .mapToObj(i -> checks.get(i).toBuilder().id(UUID.randomUUID().toString()).build())
              .toList();
      Instant now = Instant.now();
      Fields stamps =
          new Fields().put("saved", Collections.nCopies(records.size(), stamp(now).toFields()));
      Body body = RecordLine.toBody(stamps, records.stream().map(RecordJson::toText).toList());
      Packet packet = Packet.seal(signer, station, chain, now, Packet.RECORDS, body);
      chain = packet.chainEnd();
      batches.add(new Batch(packet, records));
    }
    return new Tablet(station, signer, batches);
  }

  private static Signer signer() {
    KeyPair keys = Keys.generate();
    return new Signer() {
      @Override
      public PublicKey publicKey() {
        return keys.getPublic();
      }

      @Override
      public byte[] sign(byte[] message) {
        try {
          Signature signature = Signature.getInstance(Keys.ALGORITHM, TABLET_CRYPTO);
          signature.initSign(keys.getPrivate());
          signature.update(message);
          return signature.sign();
        } catch (GeneralSecurityException e) {
          throw new IllegalStateException(e);
        }
      }
    };
  }

  private static Stamp stamp(Instant now) {
    return new Stamp(now, now.toEpochMilli(), 1);
  }

  private static String station(int index) {
    return "station-" + index;
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalStateException(otherwise);
    }
  }
}
