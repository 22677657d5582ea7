package org.glucoscope.platform.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.glucoscope.refusals.Refusal;
import org.springframework.core.io.InputStreamSource;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.util.WebUtils;

/** The files of a request: its multipart parts named {@code file}, or else its body, whatever the content type. */
public record IncomingFiles(List<Part> parts) {
    /** A file that can be read once. Its name is empty for a raw body. */
    public record Part(String name, InputStreamSource bytes) {}

    static IncomingFiles of(HttpServletRequest request) {
        MultipartHttpServletRequest multipart = WebUtils.getNativeRequest(request, MultipartHttpServletRequest.class);
        if (multipart == null) {
            return new IncomingFiles(List.of(new Part("", request::getInputStream)));
        }
        List<Part> parts = multipart.getFiles("file").stream()
                .map(file -> new Part(requireNonNullElse(file.getOriginalFilename(), ""), file))
                .toList();
        if (parts.isEmpty()) {
            throw Refusal.invalid(
                    "Send the file as a multipart part named file, with a file name, or as the raw body.");
        }
        return new IncomingFiles(parts);
    }

    public Part only() {
        if (parts.size() > 1) {
            throw Refusal.invalid("This route takes one file. Zip several together, or import them into a cohort.");
        }
        return parts.get(0);
    }
}
