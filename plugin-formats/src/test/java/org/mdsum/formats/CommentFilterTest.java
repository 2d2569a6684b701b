package org.mdsum.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdsum.ast.Str;
import org.mdsum.kernel.Linter;
import org.mdsum.rule.FilterRule;
import org.mdsum.rule.Message;
import org.mdsum.rule.Padding;
import org.mdsum.rule.Processor;
import org.mdsum.rule.Rule;
import org.mdsum.rule.RuleContext;
import org.mdsum.rule.RuleError;
import org.mdsum.rule.Visitor;

class CommentFilterTest {
    private static final class NoTodo implements Rule {
        @Override
        public String id() {
            return "no-todo";
        }

        @Override
        public void register(RuleContext context, Visitor visitor) {
            visitor.onEnter(Str.class, text -> {
                for (int at = text.raw().indexOf("TODO");
                        at >= 0;
                        at = text.raw().indexOf("TODO", at + 1)) {
                    context.report(text, RuleError.of("Found a TODO.").padding(Padding.range(at, at + 4)));
                }
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"a.mdx,{/*,*/}", "a.html,<!--,-->", "a.tex,%,''", "a.tex,%%,''"})
    void commentsTurnRulesOffAndOn(String file, String opening, String closing) {
        String text = """
                TODO
                « mdsum-disable no-todo »
                TODO
                « mdsum-enable no-todo »
                TODO
                « mdsum-disable-next-line »
                TODO
                TODO « mdsum-disable »
                TODO
                """.replace("«", opening).replace("»", closing);
        Linter.Builder linter = Linter.builder().rule(new NoTodo());
        ServiceLoader.load(Processor.class).forEach(linter::processor);
        ServiceLoader.load(FilterRule.class).forEach(filter -> linter.filter(filter, Map.of()));
        assertThat(linter.build().lint(text, Path.of(file)).messages())
                .extracting(Message::line)
                .containsExactly(1, 5, 8);
    }
}
