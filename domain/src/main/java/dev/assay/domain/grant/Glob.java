package dev.assay.domain.grant;

import java.util.List;

/** Text in which each {@code *} stands for any run of characters. */
record Glob(List<String> pieces) {

    static Glob of(String pattern) {
        return new Glob(List.of(pattern.split("\\*", -1)));
    }

    boolean isLiteral() {
        return pieces.size() == 1;
    }

    boolean matches(String text) {
        String first = pieces.get(0);
        if (isLiteral()) {
            return text.equals(first);
        }
        int at = first.length();
        for (String piece : pieces.subList(1, pieces.size() - 1)) {
            at = text.indexOf(piece, at);
            if (at < 0) {
                return false;
            }
            at += piece.length();
        }
        String last = pieces.get(pieces.size() - 1);
        return text.startsWith(first) && text.endsWith(last) && at <= text.length() - last.length();
    }

    @Override
    public String toString() {
        return String.join("*", pieces);
    }
}
