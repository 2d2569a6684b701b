package org.mdsum.rules.links.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrlTextTest {
    @ParameterizedTest
    @CsvSource({
        "https://a.example/*, https://a.example/x, true",
        "https://a.example/*, https://a.example/x/y, false",
        "https://a.example/**, https://a.example/x/y/, true",
        "https://*.example/**/z, https://b.example/z, true",
        "'https://a.example/{x,y}.[a-c]?', https://a.example/y.b1, true",
        "https://a.example/p?q=[1], https://a.example/p?q=[1], true",
        "https://a.example/, https://aXexample/, false"
    })
    void globs(String glob, String url, boolean matches) {
        assertThat(new UrlGlob(glob).matches(url, false)).isEqualTo(matches);
    }

    @ParameterizedTest
    @CsvSource({
        "https://me:p@ss@a.example/x@y, https://***@a.example/x@y",
        "https://me:p/ss@a.example/, https://***@a.example/",
        "https://a.example:8080/@me, https://a.example:8080/@me",
        "mailto:me@a.example, mailto:me@a.example"
    })
    void credentialsAreMasked(String url, String shown) {
        assertThat(Href.withoutCredentials(url)).isEqualTo(shown);
    }

    @Test
    void urlsInPlainTextEndWhereAReaderEndsThem() {
        String text = "See http://a.example/Pipe_(Unix). (Or https://a.example/faq), httpd, http://a.example/x。好";
        assertThat(BareUrls.find(text))
                .extracting(range -> text.substring(range.start(), range.end()))
                .containsExactly("http://a.example/Pipe_(Unix)", "https://a.example/faq", "http://a.example/x");
    }

    @Test
    void aPageIsDecodedAsItDeclares() {
        assertThat(HtmlText.decode("<meta charset=iso-8859-1>é".getBytes(ISO_8859_1), null))
                .endsWith("é");
        assertThat(HtmlText.decode("\uFEFFé".getBytes(UTF_8), ISO_8859_1)).isEqualTo("é");
        assertThat(HtmlText.decode("<meta charset=nonsense>é".getBytes(UTF_8), null))
                .endsWith("é");
    }
}
