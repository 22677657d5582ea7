package org.glucoscope.platform.database;

import java.nio.file.Path;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Runs the embedded database unless an external one is configured. */
@Configuration(proxyBeanMethods = false)
@Conditional(EmbeddedConfiguration.NoExternalDatabase.class)
class EmbeddedConfiguration {
    @Bean
    static EmbeddedStart embeddedStart(Environment environment) {
        return new EmbeddedStart(Path.of(environment.getProperty("glucoscope.data-dir", "glucoscope-data")));
    }

    @Bean(destroyMethod = "")
    DataDirectory dataDirectory(EmbeddedStart start) {
        return start.directory();
    }

    @Bean(destroyMethod = "")
    EmbeddedDatabase embeddedDatabase(EmbeddedStart start) {
        return start.await();
    }

    static final class NoExternalDatabase implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return context.getEnvironment()
                    .getProperty("spring.datasource.url", "")
                    .isBlank();
        }
    }
}
