package dev.foil.internal.spring.request;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.resource.ResourceUrlProvider;

/** What links need to know of the application as a whole. */
public final class Site {
    private static final int MAX_REMEMBERED = 1024;

    private final String configuredBase;
    private final Supplier<@Nullable ResourceUrlProvider> resourceLookup;
    private volatile @Nullable ResourceUrlProvider resources;

    /** Without a resource chain, Spring would search the class path for each of these on every page. */
    private final Set<String> unversioned = ConcurrentHashMap.newKeySet();

    private Site(String configuredBase, Supplier<@Nullable ResourceUrlProvider> resourceLookup) {
        this.configuredBase = configuredBase;
        this.resourceLookup = resourceLookup;
    }

    public static Site of(ApplicationContext application) {
        Environment environment = application.getEnvironment();
        String base =
                prefix(environment, "server.servlet.context-path") + prefix(environment, "spring.mvc.servlet.path");
        return new Site(
                RequestPaths.encode(base),
                () -> application.getBeanProvider(ResourceUrlProvider.class).getIfUnique());
    }

    /** For a view resolver that is not a bean. */
    public static Site standalone() {
        return new Site("", () -> null);
    }

    private static String prefix(Environment environment, String property) {
        return StringUtils.trimTrailingCharacter(
                environment.getProperty(property, "").strip(), '/');
    }

    /** What links start with when there is no request to tell. */
    String configuredBase() {
        return configuredBase;
    }

    /** A static resource's path with its content hash or WebJars version, if the resource chain gives it one. */
    String versioned(String path) {
        ResourceUrlProvider provider = unversioned.contains(path) || path.contains("../") ? null : resources();
        if (provider == null) {
            return path;
        }
        String versioned = provider.getForLookupPath(path);
        if (versioned != null && !versioned.equals(path)) {
            return versioned;
        }
        // Until the application has started, the provider has no handlers to ask.
        if (unversioned.size() < MAX_REMEMBERED && !provider.getHandlerMap().isEmpty()) {
            unversioned.add(path);
        }
        return path;
    }

    private @Nullable ResourceUrlProvider resources() {
        ResourceUrlProvider provider = resources;
        if (provider == null) {
            provider = resourceLookup.get();
            resources = provider;
        }
        return provider;
    }
}
