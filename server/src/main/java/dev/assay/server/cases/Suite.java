package dev.assay.server.cases;

import dev.assay.adapters.pki.SavedPki;
import dev.assay.adapters.yaml.cases.CaseFile;
import dev.assay.adapters.yaml.config.ServerConfig;
import dev.assay.adapters.yaml.config.ServerConfigFile;
import dev.assay.adapters.yaml.names.BlockListFile;
import dev.assay.adapters.yaml.policy.PolicyDirectory;
import dev.assay.adapters.yaml.policy.PolicyFiles;
import dev.assay.domain.decision.DecisionEngine;
import dev.assay.domain.identifier.BlockList;
import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.key.KeyChecks;
import dev.assay.domain.policy.Policy;
import dev.assay.domain.policy.PolicyIndex;
import dev.assay.domain.text.InvalidInputException;
import dev.assay.ports.in.cases.PolicyCase;
import dev.assay.ports.in.cases.Question;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cases that a command line names, and the engine that each one is put to. */
public final class Suite {

    private final List<PolicyCase> cases = new ArrayList<>();
    private final @Nullable PolicyIndex given;
    private final ServerConfig defaultConfig;
    private final BlockList defaultBlockList;
    private final Map<Path, ServerConfig> configs = new HashMap<>();
    private final Map<Path, BlockList> blockLists = new HashMap<>();
    private final Map<ServerConfig, IdentifierAuthority> authorities = new HashMap<>();
    private final Map<Path, PolicyIndex> beside = new HashMap<>();

    /** Reads the files. The settings and the block list are for the cases that name none of their own. */
    public Suite(List<Path> paths, ServerConfig config, BlockList blockList) {
        this.defaultConfig = config;
        this.defaultBlockList = blockList;
        CaseFile reader = new CaseFile(new SavedPki());
        List<Path> policyFiles = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path path : paths) {
            for (Path file : Files.isDirectory(path) ? PolicyDirectory.files(path) : List.of(path)) {
                if (!PolicyDirectory.holdsCases(file)) {
                    policyFiles.add(file);
                } else if (seen.add(file.toAbsolutePath().normalize())) {
                    cases.addAll(reader.load(file));
                }
            }
        }
        this.given = policyFiles.isEmpty() ? null : indexOf(policyFiles);
        if (cases.isEmpty()) {
            throw new InvalidInputException(
                    "no test cases were found; they belong in files whose names end in .test.yaml");
        }
    }

    public List<PolicyCase> cases() {
        return List.copyOf(cases);
    }

    /** Reads whatever further files the case needs, each once. */
    public DecisionEngine engineFor(PolicyCase tested) {
        Path configFile = tested.setting().config();
        Path blockListFile = tested.setting().blockList();
        ServerConfig config =
                configFile == null ? defaultConfig : configs.computeIfAbsent(configFile, ServerConfigFile::load);
        IdentifierAuthority authority = authorities
                .computeIfAbsent(config, settings -> settings.authority(BlockList.EMPTY))
                .withBlockList(
                        blockListFile == null
                                ? defaultBlockList
                                : blockLists.computeIfAbsent(blockListFile, BlockListFile::load));
        return new DecisionEngine(authority, new KeyChecks(config.keys()), indexFor(tested), config.requirePolicy());
    }

    private PolicyIndex indexFor(PolicyCase tested) {
        List<Policy> own = tested.setting().policies();
        if (own != null || tested.question() instanceof Question.Identifiers) {
            return PolicyIndex.of(own == null ? List.of() : own);
        }
        return given != null
                ? given
                : beside.computeIfAbsent(
                        Path.of(tested.file())
                                .toAbsolutePath()
                                .resolveSibling(".")
                                .normalize(),
                        directory -> indexOf(List.of(directory)));
    }

    private static PolicyIndex indexOf(List<Path> paths) {
        return PolicyIndex.of(new PolicyFiles().load(paths));
    }
}
