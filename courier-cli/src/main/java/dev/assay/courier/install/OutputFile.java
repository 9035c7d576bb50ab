package dev.assay.courier.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.domain.text.Bytes;

/**
 * One file of a set.
 *
 * @param secret whether it holds the key
 */
public record OutputFile(String name, Bytes content, boolean secret, Access access) {

    public static OutputFile text(String name, String content, boolean secret, Access access) {
        return new OutputFile(name, Bytes.of(content.getBytes(UTF_8)), secret, access);
    }
}
