package org.mdsum.cli.internal.config;

import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;

/** A class loader in which {@link java.util.ServiceLoader} sees the plug-ins of its own JARs alone. */
final class ProviderLoader extends URLClassLoader {
    private static final String THIRD_PARTY_FOLDER = "third-party";

    ProviderLoader(List<File> jars) {
        super(urlsOf(jars), ProviderLoader.class.getClassLoader());
    }

    /** For mdsum's own JARs. Searching the libraries and the JDK's modules too would take a tenth of a short run. */
    static ProviderLoader builtIn() {
        List<File> own = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            File folder = new File(entry).getParentFile();
            if (folder == null || !folder.getName().equals(THIRD_PARTY_FOLDER)) {
                own.add(new File(entry));
            }
        }
        return new ProviderLoader(own);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return name.startsWith("META-INF/services/org.mdsum.") ? findResources(name) : super.getResources(name);
    }

    private static URL[] urlsOf(List<File> jars) {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            try {
                urls[i] = jars.get(i).toURI().toURL();
            } catch (MalformedURLException e) {
                throw new IllegalStateException("Every file has a URL", e);
            }
        }
        return urls;
    }
}
