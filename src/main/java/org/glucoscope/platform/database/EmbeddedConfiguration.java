package org.glucoscope.platform.database;

import java.io.IOException;
import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Runs the embedded database unless an external one is configured. */
@Configuration(proxyBeanMethods = false)
@Conditional(EmbeddedConfiguration.NoExternalDatabase.class)
class EmbeddedConfiguration {
    @Bean
    DataDirectory dataDirectory(@Value("${glucoscope.data-dir:glucoscope-data}") String path) {
        try {
            return new DataDirectory(Path.of(path));
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    @Bean
    EmbeddedDatabase embeddedDatabase(DataDirectory directory) {
        try {
            return new EmbeddedDatabase(directory);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private static StartupRefusal unusable(IOException failure) {
        return new StartupRefusal(
                "The data directory cannot be used: " + failure,
                "Give this user the right and the room to write there, or set GLUCOSCOPE_DATA_DIR to another folder.");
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
