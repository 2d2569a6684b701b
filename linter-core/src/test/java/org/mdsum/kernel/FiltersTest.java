package org.mdsum.kernel;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdsum.ast.Str;
import org.mdsum.internal.filter.AllowlistFilter;
import org.mdsum.internal.filter.CommentFilter;
import org.mdsum.markdown.MarkdownProcessor;
import org.mdsum.rule.FilterRule;
import org.mdsum.rule.Message;
import org.mdsum.rule.Padding;
import org.mdsum.rule.Rule;
import org.mdsum.rule.RuleError;
import org.mdsum.rule.TextPattern;

class FiltersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a <!-- mdsum-disable --> a b <!-- mdsum-enable --> b                          | a b
        a <!-- textlint-disable --> a b                                               | a
        x <!-- mdsum-disable a -- b is fine --> a b                                   | b
        x <!-- mdsum-disable a, b --> a b <!-- mdsum-enable b --> a b                 | b
        x <!-- mdsum-disable --> a <!-- mdsum-enable a --> a                          | ''
        x <!-- mdsum-disable a --> <!-- mdsum-disable a --> <!-- mdsum-enable a --> a | ''
        x <!-- mdsum-disable a --> <!-- mdsum-disable b --> <!-- mdsum-enable --> a b | a b
        <!-- mdsum-disable-next-line -->⏎a b⏎a                                        | a
        <!-- textlint-disable-next-line a -->⏎⏎a b⏎⏎a                                 | b a
        <div>⏎<!-- note --><!-- mdsum-disable b -->⏎</div>⏎⏎a b                       | a
        x `<!-- mdsum-disable -->` a <!-- mdsum-disabled --> b                        | a b
        """)
    void comments(String text, String reported) {
        assertThat(reported(text.replace('⏎', '\n'), new CommentFilter(), Map.of()))
                .isEqualTo(reported);
    }

    @Test
    void theCommentsCanBeRenamed() {
        Map<String, String> words = Map.of("disablingComment", "hush", "enablingComment", "speak");
        assertThat(reported("x <!-- hush --> a <!-- speak --> b <!-- mdsum-disable --> a", new CommentFilter(), words))
                .isEqualTo("b a");
    }

    @Test
    void theAllowlistTakesWordsAndPatternsAndNeedsTheWholeMessageInside() {
        assertThat(reported(
                        "a cat, a dog, b DOG, b", new AllowlistFilter(), Map.of("allow", List.of("a cat", "/b d.g/i"))))
                .isEqualTo("a b");
    }

    @Test
    void theAllowlistReadsJsonAndYaml(@TempDir Path folder) throws IOException {
        Path json = Files.writeString(folder.resolve("one.json"), "[\"a cat\",]");
        Path yaml = Files.writeString(folder.resolve("two.yml"), "# words\n- /b \\d/\n- 404\n");
        Map<String, List<String>> options = Map.of("allowlistConfigPaths", List.of(json.toString(), yaml.toString()));
        assertThat(reported("a cat, b 1, a", new AllowlistFilter(), options)).isEqualTo("a");
        Files.writeString(yaml, "words: [");
        assertThatThrownBy(() -> reported("a", new AllowlistFilter(), options))
                .hasMessageContainingAll("two.yml", "malformed YAML");
    }

    @Test
    void noCommentSilencesARuleThatFailed() {
        Rule broken = new TestRule("broken", (context, visitor) -> {
            throw new IllegalStateException();
        });
        Linter linter = Linter.builder()
                .processor(new MarkdownProcessor())
                .rule(broken)
                .rule(flagging("a"))
                .filter(new CommentFilter(), Map.of())
                .build();
        assertThat(linter.lint("<!-- mdsum-disable -->\na", Path.of("a.md")).messages())
                .extracting(Message::ruleId)
                .containsExactly("broken");
    }

    private static String reported(String text, FilterRule filter, Map<String, ?> options) {
        Linter linter = Linter.builder()
                .processor(new MarkdownProcessor())
                .rule(flagging("a"))
                .rule(flagging("b"))
                .filter(filter, options)
                .build();
        return linter.lint(text, Path.of("a.md")).messages().stream()
                .map(Message::ruleId)
                .collect(joining(" "));
    }

    private static Rule flagging(String word) {
        TextPattern pattern = TextPattern.parse("/\\b" + word + "\\b/");
        return new TestRule(
                word,
                (context, visitor) -> visitor.onEnter(
                        Str.class,
                        node -> pattern.findAll(node.raw())
                                .forEach(match -> context.report(
                                        node, RuleError.of(word).padding(Padding.range(match.start(), match.end()))))));
    }
}
