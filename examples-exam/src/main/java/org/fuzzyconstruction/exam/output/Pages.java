package org.fuzzyconstruction.exam.output;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;

/** Fills in the HTML templates, which escape all text. */
final class Pages {
    private Pages() {}

    static void write(String template, Map<String, Object> model, OutputStream out) throws IOException {
        var templates = new Configuration(Configuration.VERSION_2_3_34);
        templates.setClassForTemplateLoading(Pages.class, "");
        templates.setDefaultEncoding("UTF-8");
        templates.setLocale(Locale.ENGLISH);
        templates.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        try {
            templates
                    .getTemplate(template)
                    .process(model, new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
        } catch (TemplateException e) {
            throw new IllegalStateException("The template " + template + " is faulty.", e);
        }
    }
}
