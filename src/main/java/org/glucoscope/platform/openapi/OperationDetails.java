package org.glucoscope.platform.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.tags.Tag;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.glucoscope.platform.jobs.Submitter;
import org.glucoscope.platform.security.RouteRoles;
import org.glucoscope.platform.web.AlsoCreated;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.platform.web.OperationOutcome;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.records.Between;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Adds to each operation what its signature implies: its role, files, idempotency keys, other formats and the problem document. */
@Component
class OperationDetails implements GlobalOperationCustomizer {
    /** As a newcomer needs them. A tag that is not listed comes last. */
    private static final List<String> TAG_ORDER = List.of(
            "Analyses",
            "Reports",
            "Subjects",
            "Uploads",
            "Readings and meals",
            "Metrics",
            "Quality",
            "Baseline",
            "Glucodensity",
            "Homeostasis",
            "Meal responses",
            "Cohorts",
            "Jobs",
            "Studies",
            "Outcome models",
            "Trials",
            "Response models",
            "Carbohydrate ratio",
            "Wasserstein tools",
            "API keys",
            "Nightscout",
            "FHIR",
            "Export and backup",
            "Audit");

    private final Map<String, String> tagDescriptions = new ConcurrentSkipListMap<>();

    /** The tags seen so far, each described by its controller's Javadoc. */
    List<Tag> tags() {
        return tagDescriptions.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        tag -> Math.floorMod(TAG_ORDER.indexOf(tag.getKey()), TAG_ORDER.size() + 1)))
                .map(tag -> new Tag().name(tag.getKey()).description(tag.getValue()))
                .toList();
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        tagDescriptions.merge(
                operation.getTags().get(0),
                RecordSchemas.describe(handler.getBeanType()),
                BinaryOperator.maxBy(Comparator.comparingInt(String::length)));
        operation.setSummary(RecordSchemas.oneLine(requireNonNullElse(operation.getSummary(), "")));
        operation.setDescription(RecordSchemas.oneLine(requireNonNullElse(operation.getDescription(), ""))
                + (handler.hasMethodAnnotation(SecurityRequirements.class)
                        ? " Needs no key."
                        : " Needs the role " + RouteRoles.needed(handler).orElseThrow() + "."));
        List<Class<?>> types = List.of(handler.getMethod().getParameterTypes());
        for (Parameter parameter : requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
            if (parameter.getIn().equals("path")) {
                parameter.setDescription(requireNonNullElse(
                        parameter.getDescription(),
                        "The id of the " + parameter.getName().replace("Id", "") + "."));
            } else {
                types.stream()
                        .filter(Class::isRecord)
                        .flatMap(type -> RecordSchemas.describe(type, parameter.getName()).stream())
                        .findFirst()
                        .ifPresent(parameter::setDescription);
                // Parameters of one type share a schema.
                parameter.setSchema(Json.mapper().convertValue(parameter.getSchema(), Schema.class));
                Constraints.add(
                        parameter.getSchema(), bounds(handler, parameter.getName()), parameter.getDescription());
            }
        }
        if (types.contains(IncomingFiles.class)) {
            operation.setRequestBody(files(types.contains(Submitter.class)));
        }
        if (types.contains(Submitter.class)) {
            operation.addParametersItem(new HeaderParameter()
                    .name(Submitter.HEADER)
                    .schema(new StringSchema())
                    .description("Any text. A retry with the same key and request gives the same job."));
        }
        operation.getResponses().values().forEach(response -> describeFormats(operation, response));
        if (operation.getRequestBody() != null) {
            operation
                    .getRequestBody()
                    .getContent()
                    .values()
                    .forEach(media -> media.setSchema(
                            types.contains(Object.class)
                                    ? new Schema<>().description("An object, or an array of them.")
                                    : opened(media.getSchema())));
        }
        if (handler.hasMethodAnnotation(AlsoCreated.class)) {
            operation
                    .getResponses()
                    .addApiResponse(
                            "201",
                            new ApiResponse()
                                    .description("Created")
                                    .content(requireNonNull(
                                                    operation.getResponses().get("200"))
                                            .getContent()));
        }
        operation
                .getResponses()
                .addApiResponse("default", failure(operation.getTags().contains("FHIR")));
        return operation;
    }

    private static @Nullable Between bounds(HandlerMethod handler, String name) {
        return Stream.of(handler.getMethod().getParameters())
                .<AnnotatedElement>flatMap(parameter -> parameter.getType().isRecord()
                        ? Stream.of(parameter.getType().getRecordComponents())
                                .filter(component -> component.getName().equals(name))
                                .map(RecordComponent::getAccessor)
                        : Stream.of(parameter).filter(single -> single.getName().equals(name.replaceFirst("^_", ""))))
                .flatMap(element -> Stream.ofNullable(element.getAnnotation(Between.class)))
                .findFirst()
                .orElse(null);
    }

    /** A map of objects is JSON that another standard defines, whose fields may hold any value. */
    private static Schema<?> opened(Schema<?> schema) {
        if (schema.getItems() != null) {
            opened(schema.getItems());
        }
        return schema.getAdditionalProperties() == null ? schema : schema.additionalProperties(new Schema<>());
    }

    private static ApiResponse failure(boolean fhir) {
        return new ApiResponse()
                .description((fhir ? "An OperationOutcome" : "A problem document") + " that names the cause.")
                .content(new Content()
                        .addMediaType(
                                fhir ? OperationOutcome.TYPE : "application/problem+json",
                                new MediaType().schema(fhir ? new ObjectSchema() : new Schema<>().$ref("Problem"))));
    }

    private static RequestBody files(boolean several) {
        Schema<?> form = new ObjectSchema()
                .addProperty("file", several ? new ArraySchema().items(new BinarySchema()) : new BinarySchema())
                .addRequiredItem("file");
        return new RequestBody()
                .required(true)
                .description("As the multipart part `file`, or as the raw body under any other content type.")
                .content(new Content().addMediaType("multipart/form-data", new MediaType().schema(form)));
    }

    private static void describeFormats(Operation operation, ApiResponse response) {
        Content content = response.getContent();
        if (content == null) {
            return;
        }
        content.replaceAll((type, media) -> type.endsWith("json")
                ? media.schema(opened(media.getSchema()))
                : new MediaType()
                        .schema(
                                type.startsWith("text/") || type.endsWith("xml")
                                        ? new StringSchema()
                                        : new BinarySchema()));
        if (content.containsKey(Tabular.CSV) && content.containsKey(Tabular.JSON)) {
            operation.addParametersItem(new QueryParameter()
                    .name("format")
                    .schema(new StringSchema()._enum(List.of("json", "csv")))
                    .description("The format of the response, in place of an Accept header."));
        }
    }
}
