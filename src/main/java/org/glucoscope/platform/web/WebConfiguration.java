package org.glucoscope.platform.web;

import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.ScratchDirectory;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Svg;
import org.glucoscope.trace.GlucoseUnit;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.boot.jackson.autoconfigure.JsonFactoryBuilderCustomizer;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.validation.Validator;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.accept.ContentNegotiationManager;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.multipart.MultipartResolver;
import org.springframework.web.multipart.support.StandardServletMultipartResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.cfg.EnumFeature;

/** How requests are taken apart and responses written. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    private static final int DEEPEST_JSON = 32;
    /** Real bodies have more. One of many tiny values would otherwise fill the heap as objects. */
    private static final int FEWEST_BYTES_PER_TOKEN = 4;

    private static final int FEWEST_TOKENS = 1_000_000;

    private final BodyLimits bodyLimits;
    private final ObjectProvider<ContentNegotiationManager> negotiation;

    WebConfiguration(BodyLimits bodyLimits, ObjectProvider<ContentNegotiationManager> negotiation) {
        this.negotiation = negotiation;
        this.bodyLimits = bodyLimits;
    }

    /** Requests are checked in code. Without this, Spring would start Bean Validation, which takes half a second. */
    @Override
    public Validator getValidator() {
        return Validator.forInstanceOf(Object.class, (value, errors) -> {});
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        ApplicationConversionService.addApplicationConverters(registry);
        registry.addConverter(String.class, GlucoseUnit.class, GlucoseUnit::parse);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new ParameterRecords());
        resolvers.add(new RequestValue<>(IncomingFiles.class, IncomingFiles::of));
        resolvers.add(new RequestValue<>(Tabular.Wanted.class, this::wanted));
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(bodyLimits);
        registry.addInterceptor(new UnknownParameters());
    }

    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        converters.addCustomConverter(
                new TextConverter<>(Tabular.class, Tabular.CSV, (table, out) -> table.writeTo(new Csv(out))));
        converters.addCustomConverter(
                new TextConverter<>(Drawing.class, Svg.TYPE, (drawing, out) -> out.write(Svg.of(drawing))));
    }

    /** curl labels a raw body as a form, which Tomcat would consume while looking for parameters. */
    @Bean
    TomcatConnectorCustomizer rawBodies() {
        return connector -> connector.setParseBodyMethods("");
    }

    @Bean
    MultipartConfigElement multipart(ScratchDirectory scratch, Limits limits) {
        long most = limits.importSize().toBytes();
        return new MultipartConfigElement(scratch.path().toString(), most, most + (16 << 20), 0);
    }

    /** Tomcat keeps parts in the scratch directory. If that were missing, Tomcat would make it again for anyone to read. */
    @Bean
    MultipartResolver multipartResolver(ScratchDirectory scratch) {
        StandardServletMultipartResolver resolver = new StandardServletMultipartResolver() {
            @Override
            public MultipartHttpServletRequest resolveMultipart(HttpServletRequest request) {
                scratch.path();
                return super.resolveMultipart(request);
            }
        };
        resolver.setResolveLazily(true);
        return resolver;
    }

    @Bean
    JsonFactoryBuilderCustomizer boundedJson(Limits limits) {
        return factory -> factory.enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST_JSON)
                        .maxTokenCount(Math.max(FEWEST_TOKENS, limits.jsonSize().toBytes() / FEWEST_BYTES_PER_TOKEN))
                        .build());
    }

    @Bean
    JsonMapperBuilderCustomizer namedEnums() {
        return mapper -> mapper.enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS);
    }

    private Tabular.Wanted wanted(HttpServletRequest request) {
        try {
            return new Tabular.Wanted(negotiation.getObject().resolveMediaTypes(new ServletWebRequest(request)).stream()
                    .filter(type ->
                            type.includes(MediaType.APPLICATION_JSON) || type.includes(MediaType.valueOf(Tabular.CSV)))
                    .limit(1)
                    .anyMatch(type -> !type.includes(MediaType.APPLICATION_JSON)));
        } catch (HttpMediaTypeNotAcceptableException e) {
            throw Failures.ofStatus(406, null);
        }
    }
}
