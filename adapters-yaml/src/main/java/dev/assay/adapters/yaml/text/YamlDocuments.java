package dev.assay.adapters.yaml.text;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.SequenceStartEvent;

/** Parses YAML or JSON. Every fault is an {@link InvalidInputException} of one line that never quotes the source. */
public final class YamlDocuments {
    private YamlDocuments() {}

    /** Every document of a file that is not empty. */
    public static List<YamlNode> read(Path file, int maxBytes) {
        return parse(TextFile.bytes(file, maxBytes), file.toString());
    }

    /** The only document of a file; an absent node when the file is empty. */
    public static YamlNode readOne(Path file, int maxBytes) {
        return only(read(file, maxBytes), file.toString());
    }

    /** Every document that is not empty; errors call the text by the name {@code file}. */
    public static List<YamlNode> parse(String text, String file) {
        return parse(text, file, new CodePage());
    }

    /** The same, for the bytes of a file as it was saved. */
    public static List<YamlNode> parse(byte[] saved, String file) {
        CodePage codePage = new CodePage();
        return parse(codePage.decode(saved), file, codePage);
    }

    private static List<YamlNode> parse(String text, String file, CodePage codePage) {
        YamlEvents events = new YamlEvents(new StringReader(text), file, codePage);
        YamlComposer composer = new YamlComposer(events, Runtime.getRuntime().maxMemory());
        List<YamlNode> documents = new ArrayList<>();
        eachDocument(events, file, root -> documents.add(composer.node(root, 0)));
        return documents.stream().filter(document -> !document.isAbsent()).toList();
    }

    /** The only document; an absent node when there is none. */
    public static YamlNode parseOne(String text, String file) {
        return only(parse(text, file), file);
    }

    private static YamlNode only(List<YamlNode> documents, String file) {
        if (documents.size() > 1) {
            throw documents.get(1).error("a second document starts here, but only one is allowed");
        }
        return documents.isEmpty() ? YamlNode.absent(Place.root(file, 1)) : documents.get(0);
    }

    /**
     * Walks documents that map keys to long lists, holding one item in memory at a time.
     *
     * @param sections is given each top-level key, as an absent node with its {@link YamlNode#key()} and place, and
     *     returns what takes the items under that key
     */
    public static void walk(Path file, long maxBytes, Function<YamlNode, Consumer<YamlNode>> sections) {
        CodePage codePage = new CodePage();
        try (Reader text = TextFile.open(file, maxBytes, codePage)) {
            walk(new YamlEvents(text, file.toString(), codePage), file.toString(), sections);
        } catch (IOException e) {
            throw TextFile.unreadable(file.toString(), e);
        }
    }

    private static void walk(YamlEvents events, String file, Function<YamlNode, Consumer<YamlNode>> sections) {
        YamlComposer composer = new YamlComposer(events, Long.MAX_VALUE);
        eachDocument(events, file, root -> {
            if (!events.peek().is(Event.ID.MappingStart)) {
                if (events.peek().is(Event.ID.SequenceStart)
                        || !composer.node(root, 0).isAbsent()) {
                    throw root.error("expected keys, each with a list under it" + events.hint());
                }
                return;
            }
            events.next();
            Map<String, Integer> linesOfKeys = new HashMap<>();
            while (!events.skip(Event.ID.MappingEnd)) {
                Place section = composer.key(root, linesOfKeys);
                Consumer<YamlNode> consumer = sections.apply(YamlNode.absent(section));
                if (events.peek() instanceof SequenceStartEvent list && list.getAnchor() == null) {
                    events.next();
                    composer.items(section, 2, consumer);
                } else {
                    composer.node(section, 1).list().forEach(consumer);
                }
            }
        });
    }

    private static void eachDocument(YamlEvents events, String file, Consumer<Place> reader) {
        events.skip(Event.ID.StreamStart);
        while (events.skip(Event.ID.DocumentStart)) {
            reader.accept(Place.root(file, events.line()));
            events.skip(Event.ID.DocumentEnd);
        }
    }
}
