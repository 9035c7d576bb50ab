package dev.assay.conformance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.assay");

    @Test
    void domainKnowsNoFramework() {
        classes()
                .that()
                .resideInAPackage("dev.assay.domain..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.assay.domain..", "java..", "com.google.re2j..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void domainHasNoFilesSocketsOrClock() {
        noClasses()
                .that()
                .resideInAPackage("dev.assay.domain..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.sql..", "java.net.http..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(Inet.*|.*Socket|IDN|URL)|java\\.io\\.File.*")
                .orShould()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(Clock.class, "systemUTC")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(PRODUCT);
    }

    @Test
    void portsUseOnlyTheDomain() {
        classes()
                .that()
                .resideInAPackage("dev.assay.ports..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.assay.ports..", "dev.assay.domain..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void outgoingPortsDoNotKnowTheUseCases() {
        noClasses()
                .that()
                .resideInAPackage("dev.assay.ports.out..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.assay.ports.in..")
                .check(PRODUCT);
    }

    @Test
    void adaptersDoNotKnowEachOther() {
        slices().matching("dev.assay.adapters.(*)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void theCourierHoldsNothingOfTheServer() {
        noClasses()
                .that()
                .resideInAPackage("dev.assay.courier..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.assay.server..",
                        "dev.assay.adapters.http..",
                        "dev.assay.adapters.persistence..",
                        "dev.assay.ports.in..")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.assay.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
