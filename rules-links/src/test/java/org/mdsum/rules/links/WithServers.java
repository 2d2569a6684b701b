package org.mdsum.rules.links;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.mdsum.kernel.Linter;
import org.mdsum.markdown.MarkdownProcessor;
import org.mdsum.rule.Message;
import org.mdsum.rule.Severity;
import org.mdsum.rules.links.internal.http.Environment;

/** Two servers on loopback, and {@code no-dead-link} with its address guard off and an environment of the test's own. */
@Timeout(60)
abstract class WithServers {
    final TestServer a = new TestServer();
    final TestServer b = new TestServer();
    final Map<String, Object> options = new HashMap<>(Map.of("excludePrivateIPs", false, "maxRetryTime", 0.02));
    final Map<String, String> variables = new HashMap<>();

    @AfterEach
    void stopServers() throws IOException {
        a.close();
        b.close();
    }

    Linter linter() {
        Environment environment = name -> variables.getOrDefault(name, "");
        return Linter.builder()
                .processor(new MarkdownProcessor())
                .rule(new NoDeadLink(), Severity.ERROR, options)
                .setting(environment)
                .build();
    }

    /** In the text, {@code A/} and {@code B/} stand for the servers. */
    List<Message> messages(String text) {
        return linter().lint(withServers(text), Path.of("test.md")).messages();
    }

    /** Each message as {@code SEVERITY text}. */
    List<String> lint(String text) {
        return messages(text).stream()
                .map(message -> message.severity() + " " + withLetters(message.message()))
                .toList();
    }

    String fix(String text) {
        return withLetters(linter().fix(withServers(text), Path.of("test.md")).output());
    }

    private String withServers(String text) {
        return text.replace("A/", a.url("/")).replace("B/", b.url("/"));
    }

    private String withLetters(String text) {
        return text.replace(a.url("/"), "A/").replace(b.url("/"), "B/");
    }
}
