package org.glucoscope.platform.database;

import com.zaxxer.hikari.HikariConfig;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.transaction.PlatformTransactionManager;

/** Connects to the embedded database or to the external one. */
@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariConfig poolSettings(DataSourceProperties external, Optional<EmbeddedDatabase> embedded) {
        HikariConfig settings = new HikariConfig();
        settings.setJdbcUrl(embedded.map(EmbeddedDatabase::url).orElseGet(external::getUrl));
        settings.setUsername(embedded.isPresent() ? EmbeddedDatabase.USER : external.getUsername());
        settings.setPassword(embedded.map(EmbeddedDatabase::password).orElseGet(external::getPassword));
        return settings;
    }

    @Bean
    Pools dataSource(HikariConfig settings, @Value("${db-scheduler.threads}") int jobThreads) {
        return new Pools(settings, jobThreads);
    }

    @Bean
    PlatformTransactionManager transactionManager(Pools pools) {
        return new SharedTransactions(pools);
    }
}
