package org.glucoscope;

import org.glucoscope.platform.Faults;
import org.glucoscope.platform.Limits;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;

/** Starts the service. */
@SpringBootApplication
@EnableConfigurationProperties(Limits.class)
public class Glucoscope {
    public static void main(String[] args) {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            Faults.exitIfOutOfMemory(failure);
            LoggerFactory.getLogger(Glucoscope.class)
                    .error("The thread {} failed{}", thread.getName(), Faults.frames(failure));
        });
        SpringApplication.run(Glucoscope.class, args);
    }
}
