package dev.assay.domain.request;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A distinguished name. Its attributes are kept in field order; the values of a repeated field keep their own. */
public record Subject(List<Attribute> attributes) {
    public static final Subject EMPTY = new Subject(List.of());

    /** One value of one field. */
    public record Attribute(SubjectField field, String value) {}

    public Subject {
        attributes = List.copyOf(attributes);
        if (!isInOrder(attributes)) {
            attributes = attributes.stream()
                    .sorted(Comparator.comparing(Attribute::field))
                    .toList();
        }
    }

    private static boolean isInOrder(List<Attribute> attributes) {
        for (int i = 1; i < attributes.size(); i++) {
            if (attributes.get(i - 1).field().compareTo(attributes.get(i).field()) > 0) {
                return false;
            }
        }
        return true;
    }

    /** Every value of the field. */
    public List<String> values(SubjectField field) {
        List<String> values = new ArrayList<>(1);
        for (Attribute attribute : attributes) {
            if (attribute.field() == field) {
                values.add(attribute.value());
            }
        }
        return values;
    }

    /** How many values the field has. */
    public int count(SubjectField field) {
        int count = 0;
        for (Attribute attribute : attributes) {
            count += attribute.field() == field ? 1 : 0;
        }
        return count;
    }

    /** The first Common Name, if there is one. */
    public @Nullable String commonName() {
        for (Attribute attribute : attributes) {
            if (attribute.field() == SubjectField.COMMON_NAME) {
                return attribute.value();
            }
        }
        return null;
    }

    /** This subject with the value as the field's only one. */
    public Subject with(SubjectField field, String value) {
        List<Attribute> changed = new ArrayList<>(without(field).attributes);
        changed.add(new Attribute(field, value));
        return new Subject(changed);
    }

    public Subject without(SubjectField field) {
        List<Attribute> kept = new ArrayList<>(attributes);
        kept.removeIf(attribute -> attribute.field() == field);
        return new Subject(kept);
    }

    /** For people to read, as in {@code O=Example Ltd, CN=www.example.com}. */
    @Override
    public String toString() {
        return attributes.stream()
                .map(attribute -> attribute.field().abbreviation() + "=" + attribute.value())
                .collect(Collectors.joining(", "));
    }
}
