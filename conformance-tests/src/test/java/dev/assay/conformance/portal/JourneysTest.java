package dev.assay.conformance.portal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.adapters.http.portal.frame.Section;
import dev.assay.conformance.support.Api;
import dev.assay.conformance.support.Csrs;
import dev.assay.conformance.support.Programs;
import dev.assay.domain.rule.RuleCatalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The main journeys, in a real browser. */
class JourneysTest {
    private static final String USER = "journey-admin";
    private static Browser browser;

    private final Api api = Site.SERVER.admin();

    @BeforeAll
    static void followTheLink() {
        browser = new Browser(Site.SERVER.url());
        browser.open(Site.invite(USER, "--role", "super_admin"))
                .type("New password", Site.PASSWORD, Keys.ENTER)
                .sees("Your password is set", "Most broken rules");
    }

    @AfterEach
    void nothingWasBlockedOrThrown() {
        assertThat(browser.complaints()).isEmpty();
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void requestWithAPreviewThenRevoke() {
        api.post(
                        "/api/v1/policies",
                        "{name: brief, domains: ['*.brief.example.com'], rules: [{type: enforce_max_validity, values: {max_days: 30}}]}")
                .expect(200);

        browser.open("/request")
                .press("Make a key for me")
                .type("Names", "www.brief.example.com")
                .type("Validity in days", "45")
                .sees("Denied", "45 days were requested; at most 30 are allowed");
        assertThat(api.get("/api/v1/orders?search=brief.example").json().path("items"))
                .isEmpty();
        browser.type("Validity in days", "20")
                .sees("What will be signed", "20 days")
                .press("Request the certificate")
                .sees("BEGIN PRIVATE KEY")
                .press("I have saved the key")
                .sees("Version 1")
                .press("Open the certificate")
                .sees("Key fingerprint")
                .press("Revoke…")
                .choose("Reason", "Superseded")
                .press("Revoke")
                .sees("The certificate is revoked");

        assertThat(api.get("/api/v1/certificates?search=brief.example")
                        .json()
                        .at("/items/0/status")
                        .asText())
                .isEqualTo("revoked");
    }

    @Test
    void aCaIsRevokedOnlyOnceThatIsConfirmed() {
        api.post("/api/v1/cas", Map.of("id", "closing")).expect(201);
        api.post("/api/v1/cas/closing/rotate", Map.of()).expect(200);

        browser.open("/cas/closing")
                .press("Revoke…")
                .sees("This cannot be undone")
                .press("Cancel");
        assertThat(api.get("/api/v1/cas/closing").expect(200).hasNonNull("revocation"))
                .isFalse();
        browser.press("Revoke…").choose("Reason", "Superseded").press("Revoke").sees("The CA is revoked");

        assertThat(api.get("/api/v1/cas/closing")
                        .expect(200)
                        .at("/revocation/reason")
                        .asText())
                .isEqualTo("superseded");
    }

    @Test
    void aPolicyIsReviewedBeforeItIsSavedAndOverwritesNobody() {
        api.order(Csrs.of("old.edited.example.com")).expect(201);

        browser.open("/new-policy")
                .type("Name", "edited")
                .type("Domains", "*.edited.example.com")
                .choose("Add a rule", "Enforce max validity")
                .press("Add")
                .sees("Max days")
                .type("Max days", "ten", Keys.ENTER)
                .sees("\"ten\" is not a whole number");
        assertThat(browser.driver().switchTo().activeElement().getDomProperty("value"))
                .isEqualTo("ten");
        browser.type("Max days", "10", Keys.ENTER)
                .sees("max_days: 10", "No contradictions")
                .type("Max days", "12")
                .press("Save the policy")
                .sees("changed after its review", "max_days: 12")
                .press("Save the policy")
                .sees("The policy is created");

        browser.press("Edit")
                .sees("Max days")
                .choose("Add a rule", "Enforce min validity")
                .press("Add")
                .sees("Min days")
                .type("Min days", "20", Keys.ENTER)
                .sees("Save despite the errors", "old.edited.example.com");
        api.post(
                        "/api/v1/policies",
                        "{name: edited, description: theirs, domains: ['*.edited.example.com'], rules: []}")
                .expect(200);
        browser.press("Save despite the errors").sees("saved version 2", "-description: theirs");
        assertThat(api.get("/api/v1/policies/edited").body()).contains("theirs").doesNotContain("min_days");
        browser.press("YAML").sees("Comments are not kept");
        assertThat(browser.field("Policy").getDomProperty("value")).contains("min_days: 20");

        browser.open("/policies/edited/history")
                .press("Restore…")
                .press("Restore")
                .sees("as it was in version 1", "max_days: 12");
    }

    @Test
    void aDraftOutlivesItsSession() {
        browser.open("/new-policy").type("Name", "unfinished");
        browser.driver().manage().deleteAllCookies();

        browser.press("Review the changes").sees("Your session has ended");

        assertThat(browser.field("Name").getDomProperty("value")).isEqualTo("unfinished");
        browser.open("/")
                .type("User name", USER, Keys.TAB, Site.PASSWORD, Keys.ENTER)
                .sees("Most broken rules");
    }

    @Test
    void everyRuleSurvivesTheForm() throws IOException {
        String yaml = Files.readString(
                Programs.CHECKOUT.resolve("adapters-yaml/src/test/resources/policies/every-rule.yaml"));
        api.post("/api/v1/policies", yaml).expect(200);
        try {
            browser.open("/policies/every%20rule/edit");
            assertThat(browser.driver().findElements(By.className("rule")))
                    .hasSize(RuleCatalogue.types().size());
            browser.press("Review the changes").sees("The draft is the same as the policy in force");
        } finally {
            api.send("DELETE", "/api/v1/policies/every%20rule", "");
        }
    }

    @Test
    void aCourierRunsOnTheFileThatThePortalShows(@TempDir Path directory) throws IOException {
        browser.open("/new-courier")
                .type("Name", "from-portal")
                .type("Allowed names", "*.run.example.com")
                .type("Names for its first certificate", "www.run.example.com")
                .press("Client secret")
                .press("Register the courier")
                .sees("only this once");
        Files.writeString(
                directory.resolve("config.yaml"),
                browser.driver().findElement(By.tagName("pre")).getDomProperty("textContent"));

        Programs.run(directory, Map.of(), Programs.courierCommand()).succeeded();

        browser.press("Done")
                .sees("Last seen")
                .open("/orders?search=run.example")
                .sees("www.run.example.com", "from-portal", "Courier");
    }

    @Test
    void everySectionFitsAPhoneAndSigningOutAndInWorksThere() {
        api.order(Csrs.of("a-rather-long-label-that-no-phone-has-room-for.example.com"))
                .expect(201);
        browser.width(360);
        try {
            for (Section section : Section.values()) {
                browser.open(section.path()).sees(section.label());
                assertThat(browser.driver().executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                        .as(section.label())
                        .isEqualTo(true);
            }
            browser.press("Menu")
                    .press("Sign out")
                    .sees("You are signed out")
                    .open("/orders")
                    .type("User name", USER, Keys.TAB, Site.PASSWORD, Keys.ENTER)
                    .sees("Denied ones are kept too");
        } finally {
            browser.width(1280);
        }
    }

    @Test
    void anErrorsLineIsTheLineOnShow() {
        String yaml = "\nname: lines\ndomains: [example.com]\nrule: []";

        browser.open("/new-policy")
                .press("YAML")
                .sees("Comments are not kept")
                .type("Policy", yaml)
                .press("Review the changes")
                .sees("YAML:4");

        assertThat(browser.field("Policy").getDomProperty("value")).isEqualTo(yaml);
    }
}
