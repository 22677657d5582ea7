package org.glucoscope.platform.database;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.work.Turns;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * Makes requests that write take turns before they take a connection. A writer may wait for a lock, and so the waiters of one tenant
 * can hold only half of the requests' pool, and those of all tenants three quarters.
 */
@SuppressWarnings("serial") // Its superclass is serialisable, which nothing here uses.
final class SharedTransactions extends JdbcTransactionManager {
    private final Turns writers;
    private final Map<Object, Turns.Turn> turns = new ConcurrentHashMap<>();

    SharedTransactions(Pools pools) {
        super(pools);
        int connections = pools.requestConnections();
        writers = new Turns(Math.max(1, connections * 3 / 4), Math.max(1, connections / 2), 128);
    }

    @Override
    protected void doBegin(Object transaction, TransactionDefinition definition) {
        if (!definition.isReadOnly()
                && RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes request) {
            Caller.of(request.getRequest()).ifPresent(caller -> turns.put(transaction, writers.take(caller.tenant())));
        }
        try {
            super.doBegin(transaction, definition);
        } catch (RuntimeException failure) {
            endTurn(transaction);
            throw failure;
        }
    }

    @Override
    protected void doCleanupAfterCompletion(Object transaction) {
        try {
            super.doCleanupAfterCompletion(transaction);
        } finally {
            endTurn(transaction);
        }
    }

    private void endTurn(Object transaction) {
        requireNonNullElse(turns.remove(transaction), Turns.Turn.NONE).close();
    }
}
