package org.glucoscope.platform.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.util.Yaml;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.info.License;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.jobs.Submitter;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.platform.web.Problem;
import org.glucoscope.platform.web.Tabular;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;
import org.springframework.core.io.ClassPathResource;

/** The head of the OpenAPI document and its examples. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    /** The contents of openapi/examples.yaml. */
    record Examples(Map<String, Object> parameters, Map<String, Object> schemas, Map<String, Object> bodies) {}

    static {
        SpringDocUtils.getConfig()
                .addRequestWrapperToIgnore(
                        Caller.class, Tenant.class, Submitter.class, IncomingFiles.class, Tabular.Wanted.class);
    }

    /** The document is only made when it is asked for, so the start need not wait for what makes it. */
    @Bean
    static BeanFactoryPostProcessor lazyDocumentation() {
        return beans -> {
            for (String name : beans.getBeanDefinitionNames()) {
                BeanDefinition bean = beans.getBeanDefinition(name);
                String maker = bean.getFactoryBeanName() == null
                        ? bean.getBeanClassName()
                        : beans.getBeanDefinition(bean.getFactoryBeanName()).getBeanClassName();
                if (maker != null
                        && (maker.startsWith("org.springdoc.")
                                || maker.startsWith(OpenApiConfiguration.class.getPackageName()))) {
                    bean.setLazyInit(true);
                }
            }
        };
    }

    /** The registrar installs the converters of types as it is made, and nothing else asks for it. */
    @Bean
    @DependsOn("modelConverterRegistrar")
    OpenAPI openApi() {
        return new OpenAPI()
                .info(
                        new Info()
                                .title("Glucoscope")
                                .version("1")
                                .license(new License().name("Apache-2.0"))
                                .description(
                                        "Analyses of continuous glucose monitor files. Press Authorize and enter a key. Glucose is in the unit that the response"
                                                + " names, unless a field's name fixes it. Percentages run from 0 to 100. A value that the data cannot support is"
                                                + " null, with a reason. The examples refer to the simulated cohort of the `demo` profile."))
                .addServersItem(new Server().url("/"))
                .components(new Components()
                        .addSecuritySchemes(
                                "key",
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.HTTP)
                                        .scheme("bearer")))
                .addSecurityItem(new SecurityRequirement().addList("key"));
    }

    @Bean
    GlobalOpenApiCustomizer examples(OperationDetails details) throws IOException {
        Examples examples;
        try (InputStream in = new ClassPathResource("openapi/examples.yaml").getInputStream()) {
            examples = Yaml.mapper().readValue(in, Examples.class);
        }
        return api -> {
            ModelConverters.getInstance()
                    .resolveAsResolvedSchema(new AnnotatedType(Problem.class))
                    .referencedSchemas
                    .forEach(api.getComponents()::addSchemas);
            examples.schemas()
                    .forEach((name, example) -> requireNonNull(
                                    api.getComponents().getSchemas().get(name), name)
                            .setExample(example));
            allowNullReferences(api.getComponents());
            api.setTags(details.tags());
            api.getPaths()
                    .values()
                    .forEach(item -> item.readOperations().forEach(operation -> addExamples(operation, examples)));
        };
    }

    /** A value must fit every part of an allOf, so a record that some field may leave null has to allow null itself. Other fields refuse it by their type. */
    private static void allowNullReferences(Components components) {
        for (Schema<?> schema : components.getSchemas().values()) {
            for (Schema<?> property : requireNonNullElse(schema.getProperties(), Map.<String, Schema<?>>of())
                    .values()) {
                if (Boolean.TRUE.equals(property.getNullable()) && property.getAllOf() != null) {
                    requireNonNull(components
                                    .getSchemas()
                                    .get(property.getAllOf()
                                            .get(0)
                                            .get$ref()
                                            .replace(Components.COMPONENTS_SCHEMAS_REF, "")))
                            .setNullable(true);
                }
            }
        }
    }

    private static void addExamples(Operation operation, Examples examples) {
        if (examples.bodies().containsKey(operation.getOperationId())) {
            operation
                    .getRequestBody()
                    .getContent()
                    .values()
                    .forEach(media -> media.setExample(examples.bodies().get(operation.getOperationId())));
        }
        if (operation.getParameters() != null) {
            operation.getParameters().stream()
                    .filter(parameter -> examples.parameters().containsKey(parameter.getName()))
                    .forEach(parameter ->
                            parameter.setExample(examples.parameters().get(parameter.getName())));
        }
    }
}
