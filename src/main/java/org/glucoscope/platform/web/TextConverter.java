package org.glucoscope.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** Serves the responses of one class as text of one media type. */
final class TextConverter<T> extends AbstractHttpMessageConverter<T> {
    private final Class<T> served;
    private final Writing<T> writer;

    TextConverter(Class<T> served, String mediaType, Writing<T> writer) {
        super(UTF_8, MediaType.valueOf(mediaType));
        this.served = served;
        this.writer = writer;
    }

    @Override
    protected boolean supports(Class<?> type) {
        return served.isAssignableFrom(type);
    }

    @Override
    public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
        return false;
    }

    @Override
    protected T readInternal(Class<? extends T> type, HttpInputMessage message) {
        throw new HttpMessageNotReadableException("It is only written", message);
    }

    @Override
    protected void writeInternal(T value, HttpOutputMessage message) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(message.getBody(), UTF_8));
        writer.write(value, out);
        out.flush();
    }

    /** Writes one value. */
    interface Writing<T> {
        void write(T value, Writer out) throws IOException;
    }
}
