package org.hyrounds.apk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hyrounds.apk.VersionResolver.Descriptor;
import org.hyrounds.apk.VersionResolver.Need;
import org.junit.jupiter.api.Test;

class VersionResolverTest {
  private final Map<Coordinate, Descriptor> poms = new HashMap<>();

  private void pom(String name, String... needs) {
    poms.put(
        Coordinate.parse(name),
        new Descriptor(
            Arrays.stream(needs).map(n -> new Need(Coordinate.parse(n), Set.of())).toList(),
            List.of()));
  }

  private List<String> resolve(String... wanted) {
    return VersionResolver.resolve(
            Arrays.stream(wanted).map(Coordinate::parse).toList(),
            c -> Optional.ofNullable(poms.get(c)))
        .stream()
        .map(Coordinate::toString)
        .toList();
  }

  @Test
  void theHighestVersionWinsOverNearerOnesAndHardRanges() {
    pom("g:a:1", "g:c:[1.9]", "g:b:1");
    pom("g:b:1", "g:c:[1.10]");
    pom("g:c:1.9", "g:old:1");
    pom("g:c:1.10", "g:new:1");
    pom("g:new:1");
    assertThat(resolve("g:a:1")).containsExactly("g:a:1", "g:b:1", "g:c:1.10", "g:new:1");
  }

  @Test
  void theAndroidVariantReplacesAllOthersAtTheirHighestVersion() {
    pom("g:a:1", "g:room:3", "g:ui-desktop:1", "g:list:1", "g:list-jvm:2");
    pom("g:room-android:3");
    pom("g:ui-android:1");
    pom("g:list-jvm:2");
    assertThat(resolve("g:room-android:2", "g:a:1"))
        .containsExactly("g:a:1", "g:list-jvm:2", "g:room-android:3", "g:ui-android:1");
  }

  @Test
  void aMinimumRaisesALibraryButDoesNotAddOne() {
    poms.put(
        Coordinate.parse("g:a:1"),
        new Descriptor(List.of(), List.of(Coordinate.parse("g:b:2"), Coordinate.parse("g:c:2"))));
    pom("g:b:2");
    assertThat(resolve("g:b:1", "g:a:1")).containsExactly("g:a:1", "g:b:2");
  }

  @Test
  void anUnspecifiedVersionTakesTheOneThatOthersAskFor() {
    pom("g:a:1", "g:stdlib:unspecified", "g:b:1");
    pom("g:b:1", "g:stdlib:2", "g:a:1");
    pom("g:stdlib:2");
    assertThat(resolve("g:a:1")).containsExactly("g:a:1", "g:b:1", "g:stdlib:2");
  }

  @Test
  void anExclusionHoldsAllTheWayDown() {
    poms.put(
        Coordinate.parse("g:a:1"),
        new Descriptor(List.of(new Need(Coordinate.parse("g:b:1"), Set.of("g:d"))), List.of()));
    pom("g:b:1", "g:c:1");
    pom("g:c:1", "g:d:1");
    assertThat(resolve("g:a:1")).containsExactly("g:a:1", "g:b:1", "g:c:1");
  }

  @Test
  void aChosenVersionThatNoRepositoryHasIsNamed() {
    pom("g:a:1", "g:b:7");
    assertThatThrownBy(() -> resolve("g:a:1")).hasMessageContaining("No repository has [g:b:7]");
  }
}
