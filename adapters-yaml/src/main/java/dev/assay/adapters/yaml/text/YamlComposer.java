package dev.assay.adapters.yaml.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Builds nodes from events, within the limits on nesting and on what aliases may expand to. */
final class YamlComposer {
    private static final int DEEPEST = 64;
    private static final long FREELY_REPEATED = 1_000_000;
    private static final long REPEATED_PER_WRITTEN = 10;
    private static final int CHARACTERS_PER_VALUE = 32;
    private static final Set<String> NO_VALUE = Set.of("", "~", "null", "Null", "NULL");
    private static final String MERGE_KEY = "<<";

    private record Anchored(YamlNode node, long size, int height) {}

    /** What one value may come to cost: as a node, as what is made of it, and as that is stored. */
    private static final long HEAP_PER_VALUE = 768;

    private final YamlEvents events;
    private final long heap;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long written;
    private long repeated;
    private int deepestSeen;

    /** The values must fit in a heap of that many bytes; {@link Long#MAX_VALUE} is for values that are not kept. */
    YamlComposer(YamlEvents events, long heap) {
        this.heap = heap;
        this.events = events;
    }

    /** Reads the next value, which lies inside {@code depth} lists and mappings. */
    YamlNode node(Place place, int depth) {
        NodeEvent event = (NodeEvent) events.next();
        if (event instanceof AliasEvent) {
            return alias(event.getAnchor(), place, depth);
        }
        if (event.getAnchor() == null) {
            return value(event, place, depth);
        }
        long sizeBefore = written + repeated;
        int deepestBefore = deepestSeen;
        deepestSeen = depth;
        YamlNode node = value(event, place, depth);
        anchors.put(event.getAnchor(), new Anchored(node, written + repeated - sizeBefore, deepestSeen - depth));
        deepestSeen = Math.max(deepestSeen, deepestBefore);
        return node;
    }

    /** Reads the next key of a mapping, and gives the place of its value. */
    Place key(Place mapping, Map<String, Integer> linesOfKeys) {
        int line = events.line();
        if (!(events.next() instanceof ScalarEvent key)) {
            throw Place.root(mapping.file(), line).error("a key must be plain text; put it in quotes");
        }
        Place place = mapping.entry(key.getValue(), line);
        Integer first = linesOfKeys.putIfAbsent(key.getValue(), line);
        if (first != null) {
            throw place.error("this key is repeated; it is also on line " + first);
        }
        return place;
    }

    /** Reads the items of a list whose start has been consumed. */
    void items(Place list, int depth, Consumer<YamlNode> consumer) {
        for (int index = 0; !events.skip(Event.ID.SequenceEnd); index++) {
            consumer.accept(node(list.item(index, events.line()), depth));
        }
    }

    private YamlNode value(NodeEvent event, Place place, int depth) {
        written++;
        requireRoom(place);
        if (event instanceof ScalarEvent scalar) {
            refuseCustomTag(scalar.getTag(), place);
            written += scalar.getValue().length() / CHARACTERS_PER_VALUE;
            return scalar.isPlain() && scalar.getTag() == null && NO_VALUE.contains(scalar.getValue())
                    ? YamlNode.absent(place)
                    : YamlNode.ofText(place, events.text(scalar, place));
        }
        refuseCustomTag(((CollectionStartEvent) event).getTag(), place);
        reach(depth + 1, place);
        if (event.is(Event.ID.MappingStart)) {
            return mapping(place, depth + 1);
        }
        List<YamlNode> items = new ArrayList<>();
        items(place, depth + 1, items::add);
        return YamlNode.ofItems(place, items);
    }

    private YamlNode mapping(Place place, int depth) {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        Map<String, Integer> linesOfKeys = new HashMap<>();
        while (!events.skip(Event.ID.MappingEnd)) {
            Place entry = key(place, linesOfKeys);
            YamlNode value = node(entry, depth);
            if (entry.key().equals(MERGE_KEY)) {
                value.list().forEach(merged -> merged.entries().forEach(entries::putIfAbsent));
            } else {
                entries.put(entry.key(), value);
            }
        }
        return YamlNode.ofEntries(place, entries);
    }

    private YamlNode alias(String name, Place place, int depth) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw place.error("this alias has no anchor before it; " + YamlEvents.QUOTE_STARS);
        }
        reach(depth + anchored.height(), place);
        repeated += anchored.size();
        long limit = FREELY_REPEATED + REPEATED_PER_WRITTEN * written;
        if (repeated > limit) {
            throw place.error("aliases expand past the limit of " + limit + " values");
        }
        requireRoom(place);
        return anchored.node().at(place);
    }

    private void requireRoom(Place place) {
        if (written + repeated > heap / HEAP_PER_VALUE) {
            throw Place.root(place.file(), place.line())
                    .error("the text is past the limit of " + heap / HEAP_PER_VALUE + " values that a heap of "
                            + heap / TextFile.MIB + " MiB can take; split it, or raise -Xmx in JAVA_OPTS");
        }
    }

    private void reach(int depth, Place place) {
        if (depth > DEEPEST) {
            throw Place.root(place.file(), place.line()).error("nesting is deeper than the limit of " + DEEPEST);
        }
        deepestSeen = Math.max(deepestSeen, depth);
    }

    /** Ignoring a tag would silently drop the first word of a value such as {@code !important}. */
    private static void refuseCustomTag(@Nullable String tag, Place place) {
        if (tag != null && !tag.matches("tag:yaml\\.org,2002:(str|int|bool|float|seq|map)")) {
            throw place.error("tags are not supported; a value that starts with ! needs quotes");
        }
    }
}
