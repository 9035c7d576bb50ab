package dev.assay.conformance.portal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.conformance.support.Api;
import java.net.CookieManager;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A browser without scripts: it keeps cookies, sends forms, and follows no redirect. */
final class Visitor {
    private final Api api = new Api(
            HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .sslContext(Api.trusting(Site.SERVER.data().root()))
                    .cookieHandler(new CookieManager())
                    .build(),
            Site.SERVER.url(),
            null);

    /** An answer in HTML. */
    record Seen(int status, String html, HttpResponse<String> response) {
        Seen expect(int wanted) {
            assertThat(status)
                    .as("status of %s: %s", response.request(), text())
                    .isEqualTo(wanted);
            return this;
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        /** What a person reads. */
        String text() {
            return unescaped(html.replaceAll("<[^>]*>", " ").replaceAll("\\s+", " "));
        }

        /** The first group of the first match. */
        String find(String regex) {
            Matcher matcher = Pattern.compile(regex, Pattern.DOTALL).matcher(html);
            assertThat(matcher.find()).as("%s in %s", regex, text()).isTrue();
            return unescaped(matcher.group(1));
        }

        String errorAt(String field) {
            return find("id=\"" + Pattern.quote(field) + "-remarks\"[^>]*>\\s*<p class=\"error\">([^<]*)");
        }

        String valueOf(String field) {
            return find("<input[^>]* name=\"" + Pattern.quote(field) + "\"[^>]* value=\"([^\"]*)");
        }

        /** The first block of text to copy. */
        String code() {
            return find("<pre[^>]*>(.*?)</pre>");
        }

        private static String unescaped(String html) {
            return html.replace("&lt;", "<")
                    .replace("&gt;", ">")
                    .replace("&#34;", "\"")
                    .replace("&#39;", "'")
                    .replace("&amp;", "&");
        }
    }

    Seen get(String path) {
        return send("GET", path, "");
    }

    /** Sends a form with its token. Fields come as name, value, name, value. */
    Seen post(String path, String... fields) {
        StringBuilder body = new StringBuilder("form_token=" + formToken());
        for (int i = 0; i < fields.length; i += 2) {
            body.append('&').append(fields[i]).append('=').append(URLEncoder.encode(fields[i + 1], UTF_8));
        }
        return send("POST", path, body.toString());
    }

    /** The page to which an action leads. */
    Seen follow(Seen done) {
        return get(done.expect(303).header("Location")).expect(200);
    }

    Seen signIn(String name, String password) {
        return post("/sign-in", "name", name, "password", password);
    }

    String formToken() {
        return get("/sign-in").valueOf("form_token");
    }

    Seen send(String method, String path, String body, String... headers) {
        Api.Answer answer = api.send(method, path, body, headers);
        return new Seen(answer.status(), answer.body(), answer.response());
    }
}
