package org.glucoscope.platform.jobs;

import com.github.kagkarlsson.scheduler.boot.config.DbSchedulerCustomizer;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.glucoscope.platform.database.Pools;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.web.RequestValue;
import org.glucoscope.platform.work.Threads;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Connects jobs to db-scheduler, which revives a task whose worker stops sending heartbeats. */
@Configuration(proxyBeanMethods = false)
class JobConfiguration implements WebMvcConfigurer {
    @Bean
    Task<Void> jobTask(JobRunner runner) {
        return Tasks.oneTime(Jobs.TASK)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(Duration.ofSeconds(3)))
                .execute((instance, context) -> Threads.forJob(() -> runner.run(UUID.fromString(instance.getId()))));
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
