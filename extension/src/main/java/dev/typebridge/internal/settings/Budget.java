package dev.typebridge.internal.settings;

import dev.typebridge.internal.message.GeneralReason;
import dev.typebridge.internal.message.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is left of {@code limits.values} to one binding or request. A value or a container costs one, and {@link Weights}
 * says what costs more. One thread works on it at a time.
 */
public final class Budget {

    /** Applies outside a binding or request. It has no state, so all threads share it. */
    public static final Budget UNLIMITED = new Budget(0);

    /**
     * The budget cannot be an argument, since the way to a converter may lead through the application's. The holder is
     * of a JDK type and empty between uses, so a pooled thread keeps nothing of the application.
     */
    private static final ThreadLocal<@Nullable Object[]> CURRENT = ThreadLocal.withInitial(() -> new Object[1]);

    private final int limit;
    private long left;
    private @Nullable Map<Object, Long> accounts;

    public Budget(Limits limits) {
        this(limits.values());
    }

    private Budget(int limit) {
        this.limit = limit;
        this.left = limit;
    }

    /** Gives the budget that this thread is working under. */
    public static Budget current() {
        return CURRENT.get()[0] instanceof Budget budget ? budget : UNLIMITED;
    }

    /** Gives the budget for a binding: that of the binding or request around it, or else a new one. */
    public static Budget currentOrNew(Limits limits) {
        return CURRENT.get()[0] instanceof Budget budget && budget.limit > 0 ? budget : new Budget(limits);
    }

    /** Charges the current budget, which is not even looked up for a weight of zero. */
    public static void charge(long weight) {
        if (weight > 0) {
            current().spend(weight);
        }
    }

    /**
     * Pays for work that is about to be done.
     *
     * @throws BudgetExceededException if too little is left, as it is from then on
     */
    public void spend(long weight) {
        if (limit > 0 && weight > 0) {
            left -= weight;
            requireNotExceeded();
        }
    }

    public void requireNotExceeded() {
        if (left < 0) {
            throw new BudgetExceededException();
        }
    }

    /**
     * Does work with this as the thread's current budget.
     *
     * @throws BudgetExceededException if the work overspent, even if an application's code caught or wrapped that
     */
    public <T extends @Nullable Object> T run(Supplier<T> work) {
        @Nullable Object[] holder = CURRENT.get();
        Object outer = holder[0];
        long before = left;
        holder[0] = this;
        try {
            T result = work.get();
            requirePaidSince(before);
            return result;
        } catch (RuntimeException e) {
            requirePaidSince(before);
            throw e;
        } finally {
            holder[0] = outer;
        }
    }

    private void requirePaidSince(long before) {
        if (left != before) {
            requireNotExceeded();
        }
    }

    /** Notes what some work spends under an account, so that {@link #refund} can give it back. */
    public <T extends @Nullable Object> T billTo(Object account, Supplier<T> work) {
        long before = left;
        try {
            return work.get();
        } finally {
            if (left != before) {
                if (accounts == null) {
                    accounts = new HashMap<>();
                }
                accounts.merge(account, before - left, Long::sum);
            }
        }
    }

    /** Gives back what an account has spent, before its work is done again. An exceeded budget stays so. */
    public void refund(Object account) {
        Long spent = accounts == null ? null : accounts.remove(account);
        if (spent != null && left >= 0) {
            left += spent;
        }
    }

    public Refusal refusal() {
        return GeneralReason.TOO_MANY_VALUES.refuse(limit);
    }
}
