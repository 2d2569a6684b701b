package org.mdsum.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mdsum.ast.Code;
import org.mdsum.rule.Fix;
import org.mdsum.rule.Rule;
import org.mdsum.rule.RuleContext;
import org.mdsum.rule.RuleError;
import org.mdsum.rule.Visitor;

class RuleTesterTest {
    private static final Finding FOUND = Finding.of("Found x.");

    private final RuleTester tester = RuleTester.of(new Rule() {
        @Override
        public String id() {
            return "no-x";
        }

        @Override
        public void register(RuleContext context, Visitor visitor) {
            visitor.onEnter(
                    Code.class,
                    node -> context.report(node, RuleError.of("Found x.").fix(Fix.remove(node))));
        }
    });

    @Test
    void passesWhatIsRight() {
        tester.valid("a");
        assertThat(tester.invalid("a `x`", FOUND.range(2, 5).on(1, "`x`"))
                        .fixesTo("a ")
                        .messages())
                .hasSize(1);
    }

    @Test
    void failsOnEveryKindOfDifference() {
        List<Runnable> wrong = List.of(
                () -> tester.valid("`x`"),
                () -> tester.invalid("a", FOUND),
                () -> tester.invalid("`x` `x`", FOUND),
                () -> tester.invalid("`x`", Finding.of("Found y.")),
                () -> tester.invalid("`x`", FOUND.range(0, 2)),
                () -> tester.invalid("`x`", FOUND.on(2, "`x`")),
                () -> tester.invalid("`x`", FOUND.on(1, "x")),
                () -> tester.invalid("`x`", FOUND).fixesTo("x"));
        wrong.forEach(check -> assertThatThrownBy(check::run)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("but found"));
    }
}
