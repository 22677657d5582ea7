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

/** Serves any {@link Tabular} response as text/csv. */
final class CsvConverter extends AbstractHttpMessageConverter<Tabular> {
    CsvConverter() {
        super(UTF_8, MediaType.valueOf(Tabular.CSV));
    }

    @Override
    protected boolean supports(Class<?> type) {
        return Tabular.class.isAssignableFrom(type);
    }

    @Override
    public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
        return false;
    }

    @Override
    protected Tabular readInternal(Class<? extends Tabular> type, HttpInputMessage message) {
        throw new HttpMessageNotReadableException("CSV is only written", message);
    }

    @Override
    protected void writeInternal(Tabular table, HttpOutputMessage message) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(message.getBody(), UTF_8));
        table.writeTo(new Csv(out));
        out.flush();
    }
}
