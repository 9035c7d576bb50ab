package dev.assay.server.cases;

import dev.assay.domain.text.InvalidInputException;
import dev.assay.domain.text.Printable;
import dev.assay.ports.in.cases.CaseResult;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes results as the JUnit XML that CI systems read, with a suite for each file. */
final class JunitReport {

    private final XMLStreamWriter xml;

    private JunitReport(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(List<CaseResult> results, Path file) {
        StringWriter text = new StringWriter();
        try {
            new JunitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).document(results);
            Path directory = file.toAbsolutePath().getParent();
            if (directory != null && !Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
            Files.writeString(file, text.toString());
        } catch (IOException | XMLStreamException e) {
            throw new InvalidInputException(
                    Printable.of(file + ": the report cannot be written: " + e.getMessage()), e);
        }
    }

    private void document(List<CaseResult> results) throws XMLStreamException {
        Map<String, List<CaseResult>> byFile = results.stream()
                .collect(Collectors.groupingBy(
                        result -> result.tested().file(), LinkedHashMap::new, Collectors.toList()));
        xml.writeStartDocument("UTF-8", "1.0");
        open("testsuites", "assay policy test", results);
        for (Map.Entry<String, List<CaseResult>> file : byFile.entrySet()) {
            open("testsuite", file.getKey(), file.getValue());
            for (CaseResult result : file.getValue()) {
                testCase(result);
            }
            close();
        }
        close();
        xml.writeCharacters("\n");
        xml.close();
    }

    private void open(String element, String name, List<CaseResult> results) throws XMLStreamException {
        start(element, name);
        attribute("tests", results.size());
        attribute(
                "failures", results.stream().filter(result -> !result.passed()).count());
        attribute("errors", 0);
    }

    private void testCase(CaseResult result) throws XMLStreamException {
        start("testcase", result.tested().name());
        attribute("classname", result.tested().file());
        attribute("file", result.tested().file());
        attribute("line", result.tested().line());
        if (!result.passed()) {
            xml.writeStartElement("failure");
            attribute("message", String.join("; ", result.differences()));
            xml.writeCharacters(legal(FailureText.of(result)));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private void start(String element, String name) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        attribute("name", name);
    }

    private void close() throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeEndElement();
    }

    private void attribute(String name, Object value) throws XMLStreamException {
        xml.writeAttribute(name, legal(Printable.of(value.toString())));
    }

    /** Beside what {@link Printable} escapes, XML has no way to write these two code points. */
    private static String legal(String printable) {
        return printable.replaceAll("[\\x{fffe}\\x{ffff}]", "?");
    }
}
