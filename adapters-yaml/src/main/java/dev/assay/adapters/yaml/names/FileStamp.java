package dev.assay.adapters.yaml.names;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * What can be seen of a file without reading it. Links are followed, so that a swapped link or a file renamed into
 * place differs even when size and time are the same.
 */
record FileStamp(Map<String, Object> attributes) {
    private static final String BASIC = "size,lastModifiedTime,fileKey";

    /** The stamp of the file; one with no attributes when it cannot be reached. */
    static FileStamp of(Path file) {
        // The inode's change time also shows new permissions, and a copy that kept the modification time.
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            Map<String, Object> attributes =
                    new HashMap<>(Files.readAttributes(file, unix ? "unix:ctime," + BASIC : BASIC));
            attributes.put("realPath", file.toRealPath());
            return new FileStamp(attributes);
        } catch (IOException e) {
            return new FileStamp(Map.of());
        }
    }
}
