package org.mdsum.cli.internal.links;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import okhttp3.HttpUrl;
import org.mdsum.cli.internal.Terminal;
import org.mdsum.cli.internal.UserError;
import org.mdsum.internal.io.Disk;
import org.mdsum.rules.links.internal.Href;
import org.mdsum.rules.links.internal.http.WebUrls;

/** What the user asked to have checked. */
sealed interface Target {
    /** As reports show it. */
    String name();

    Site site(Survey survey, Disk disk);

    record Folder(String name, Path path) implements Target {
        @Override
        public Site site(Survey survey, Disk disk) {
            return new FolderSite(survey, path, disk);
        }
    }

    record SitemapFile(String name, Path path) implements Target {
        @Override
        public Site site(Survey survey, Disk disk) {
            return new LiveSite(survey, site -> new Sitemaps(survey, site).read(path, disk));
        }
    }

    record Address(String name, HttpUrl url) implements Target {
        @Override
        public Site site(Survey survey, Disk disk) {
            return new LiveSite(
                    survey,
                    isSitemap(url.encodedPath())
                            ? site -> new Sitemaps(survey, site).read(url)
                            : site -> site.startAt(url));
        }
    }

    static Target of(String written, Terminal terminal) {
        if (Href.of(written).isWeb() && !written.startsWith("//")) {
            HttpUrl url = HttpUrl.parse(written);
            if (url == null) {
                throw new UserError(Href.quote(written) + " is no valid URL.");
            }
            return new Address(Page.nameOf(url), WebUrls.withoutFragment(url));
        }
        Path path = terminal.resolve(written);
        if (Files.isDirectory(path)) {
            return new Folder(written, path);
        }
        if (Files.isRegularFile(path) && isSitemap(written)) {
            return new SitemapFile(written, path);
        }
        throw new UserError(Href.quote(written) + (Files.exists(path) ? " is a single file." : " does not exist.")
                + " Give a folder of HTML, a URL that starts with http:// or https://, or a sitemap.xml.");
    }

    static boolean isSitemap(String name) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        return lowerCase.endsWith(".xml") || lowerCase.endsWith(".xml.gz");
    }
}
