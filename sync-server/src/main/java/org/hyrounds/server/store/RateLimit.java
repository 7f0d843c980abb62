package org.hyrounds.server.store;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.EstimationProbe;
import java.time.Duration;

/** A token bucket for each caller, kept by each server instance for itself. */
public final class RateLimit {
  private static final int CALLERS_MAX = 100_000;

  private final LoadingCache<String, Bucket> buckets;

  /** Allows so many at once, and as many again over each period. */
  public RateLimit(int count, Duration period) {
    buckets =
        Caffeine.newBuilder()
            .maximumSize(CALLERS_MAX)
            .expireAfterAccess(period)
            .build(
                caller ->
                    Bucket.builder()
                        .addLimit(limit -> limit.capacity(count).refillGreedy(count, period))
                        .build());
  }

  /** Enough for a few hundred photos on a fast link. */
  public static RateLimit ofDevices() {
    return new RateLimit(3000, Duration.ofMinutes(1));
  }

  /** Counts one request, or throws a {@link Refusal} with 429. */
  public void take(String caller) {
    ConsumptionProbe probe = buckets.get(caller).tryConsumeAndReturnRemaining(1);
    if (!probe.isConsumed()) {
      throw tooMany(probe.getNanosToWaitForRefill());
    }
  }

  /** Takes back the count of a request that turned out to be sound. */
  public void forgive(String caller) {
    buckets.get(caller).addTokens(1);
  }

  /** Throws if this caller has used up its allowance, without counting. */
  public void check(String caller) {
    EstimationProbe probe = buckets.get(caller).estimateAbilityToConsume(1);
    if (!probe.canBeConsumed()) {
      throw tooMany(probe.getNanosToWaitForRefill());
    }
  }

  private static Refusal tooMany(long waitNanos) {
    return new Refusal(429, "rate_limited", "There were too many requests.", "Wait, and try again.")
        .retryAfter(Duration.ofNanos(waitNanos));
  }
}
