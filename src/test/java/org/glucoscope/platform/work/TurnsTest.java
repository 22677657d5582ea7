package org.glucoscope.platform.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.glucoscope.platform.Tenant;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Test;

class TurnsTest {
    private static final Tenant A = new Tenant("a");
    private static final Tenant B = new Tenant("b");
    private static final Tenant C = new Tenant("c");

    @Test
    void aTenantBeyondItsShareWaitsWhileAnotherIsServed() {
        Turns turns = new Turns(3, 2, 5);
        Turns.Turn first = turns.take(A);
        turns.take(A);
        CompletableFuture<Turns.Turn> third = waiting(() -> turns.take(A));
        turns.take(B);
        assertThat(third).isNotDone();
        first.close();
        assertThat(third).succeedsWithin(Duration.ofSeconds(10));
    }

    @Test
    void whatComesFreeGoesToTheTenantWhoHoldsLeast() {
        Turns turns = new Turns(3, 2, 5);
        Turns.Turn first = turns.take(A);
        turns.take(A);
        turns.take(B);
        CompletableFuture<Turns.Turn> earlier = waiting(() -> turns.take(A));
        CompletableFuture<Turns.Turn> later = waiting(() -> turns.take(C));
        first.close();
        assertThat(later).succeedsWithin(Duration.ofSeconds(10));
        assertThat(earlier).isNotDone();
    }

    @Test
    void anAmountAboveTheShareLeavesRoomForOthersAndIsNotOvertakenInItsTenant() {
        Turns turns = new Turns(100, 80, 5);
        Turns.Turn small = turns.take(A, 10);
        CompletableFuture<Turns.Turn> huge = waiting(() -> turns.await(A, 5000));
        CompletableFuture<Turns.Turn> behind = waiting(() -> turns.take(A, 10));
        small.close();
        assertThat(huge).succeedsWithin(Duration.ofSeconds(10));
        turns.take(B, 20);
        assertThat(behind).isNotDone();
    }

    @Test
    void anotherTenantsSmallTurnsDoNotKeepALargeOneWaiting() {
        Turns turns = new Turns(100, 80, 5);
        Turns.Turn small = turns.take(B, 30);
        CompletableFuture<Turns.Turn> large = waiting(() -> turns.await(A, 80));
        CompletableFuture<Turns.Turn> next = waiting(() -> turns.take(B, 30));
        small.close();
        assertThat(large).succeedsWithin(Duration.ofSeconds(10));
        assertThat(next).isNotDone();
    }

    @Test
    void aFullQueueRefusesOnlyItsOwnTenant() {
        Turns turns = new Turns(2, 1, 1);
        turns.take(A);
        waiting(() -> turns.take(A));
        assertThatThrownBy(() -> turns.take(A)).hasMessageContaining("busy");
        assertThat(turns.take(B)).isNotNull();
    }

    /** Returns once the attempt is in the queue. */
    private static CompletableFuture<Turns.Turn> waiting(Supplier<Turns.Turn> attempt) {
        CompletableFuture<Turns.Turn> turn = new CompletableFuture<>();
        Thread thread = Threads.daemons("waiter").newThread(() -> turn.completeAsync(attempt, Runnable::run));
        thread.start();
        Samples.eventually(() ->
                Optional.of(thread.getState()).filter(state -> state == Thread.State.TIMED_WAITING || turn.isDone()));
        return turn;
    }
}
