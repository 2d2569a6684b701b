package org.mdsum.rules.links;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mdsum.testing.Finding;
import org.mdsum.testing.RuleTester;

class AllowedUrisTest {
    private final RuleTester tester = RuleTester.of(new AllowedUris());

    @Test
    void aMissingListAllowsAllAndAnEmptyOneNothing() {
        tester.valid("[a](x) ![b](y)");
        tester.withOptions(Map.of("allowed", Map.of("images", List.of())))
                .invalid(
                        "[a](x) ![b](y)",
                        Finding.of("\"y\" is not allowed: allowed.images is empty.")
                                .range(12, 13));
    }

    @Test
    void denyingWinsOverAllowing() {
        tester.withOptions(Map.of(
                        "allowed",
                        Map.of("links", List.of("/^https:/")),
                        "disallowed",
                        Map.of("links", List.of("/STAGING/i"))))
                .invalid(
                        "https://example.org https://staging.example.org <a href='ftp://u:pw@example.org/'>",
                        Finding.of(
                                "\"https://staging.example.org\" is not allowed: it matches /STAGING/i in disallowed.links."),
                        Finding.of(
                                "\"ftp://***@example.org/\" is not allowed: it matches nothing in allowed.links [/^https:/]."));
    }

    @Test
    void aDefinitionIsWhatItsReferencesMakeIt() {
        tester.withOptions(Map.of("disallowed", Map.of("images", List.of("/gif$/"))))
                .invalid(
                        "![a] [b] [c] ![c]\n\n[a]: a.gif\n[b]: b.gif\n[c]: c.gif",
                        Finding.of("\"a.gif\" is not allowed: it matches /gif$/ in disallowed.images."),
                        Finding.of("\"c.gif\" is not allowed: it matches /gif$/ in disallowed.images."));
    }

    @Test
    void refusesAnUnknownKey() {
        assertThatThrownBy(() -> tester.withOptions(Map.of("allowed", Map.of("link", List.of())))
                        .valid(""))
                .hasMessageContaining("Did you mean \"links\"?");
    }
}
