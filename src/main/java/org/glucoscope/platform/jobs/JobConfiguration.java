package org.glucoscope.platform.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.boot.config.DbSchedulerCustomizer;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.glucoscope.platform.Faults;
import org.glucoscope.platform.database.Pools;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.web.RequestValue;
import org.glucoscope.platform.work.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Connects jobs to db-scheduler, which revives a task whose worker stops sending heartbeats. */
@Configuration(proxyBeanMethods = false)
class JobConfiguration implements WebMvcConfigurer {
    private static final Logger LOG = LoggerFactory.getLogger(JobConfiguration.class);
    private static final Duration WAIT = Duration.ofSeconds(1);
    private static final Duration RETRY = Duration.ofSeconds(3);

    /** The scheduler is looked up late, because it depends on this task. */
    @Bean
    Task<Void> jobTask(JobRunner runner, ObjectProvider<Scheduler> scheduler) {
        return Tasks.custom(Jobs.TASK, Void.class).onDeadExecutionRevive().execute((instance, context) -> {
            JobRunner.Next next = Threads.forJob(() -> run(runner, UUID.fromString(instance.getId())));
            return (complete, queue) -> {
                if (next == JobRunner.Next.DONE) {
                    queue.remove();
                    scheduler.getObject().triggerCheckForDueExecutions();
                } else {
                    queue.reschedule(complete, complete.getTimeDone().plus(next == JobRunner.Next.WAIT ? WAIT : RETRY));
                }
            };
        });
    }

    private static JobRunner.Next run(JobRunner runner, UUID id) {
        try {
            return runner.run(id);
        } catch (RuntimeException failure) {
            LOG.warn("Job {} will run again. Its state could not be stored: {}", id, Faults.causes(failure));
            return JobRunner.Next.RETRY;
        }
    }

    @Bean
    DbSchedulerCustomizer ownConnections(Pools pools) {
        return new DbSchedulerCustomizer() {
            @Override
            public Optional<DataSource> dataSource() {
                return Optional.of(pools.scheduler());
            }
        };
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new RequestValue<>(
                Submitter.class,
                request -> new Submitter(Caller.of(request).orElseThrow(), request.getHeader(Submitter.HEADER))));
    }
}
