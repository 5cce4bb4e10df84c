package dev.foil.internal.compiler.bytecode;

import dev.foil.FoilException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds out which Eclipse compiler won the class path, without loading any of it. Servers often bring an old one. */
public final class EcjVersion {
    private static final String MESSAGES = "org/eclipse/jdt/internal/compiler/batch/messages.properties";
    private static final Pattern VERSION = Pattern.compile("compiler\\.version *=.*?3\\.(\\d+)\\.\\d+");
    private static final Pattern NAMED_JAR = Pattern.compile("/ecj-3\\.(\\d+)\\.\\d+\\.jar!/");
    private static final int TESTED_MINOR = 46;
    private static final int JAVA_17_MINOR = 28;
    private static final String ADVICE = "Foil is built for org.eclipse.jdt:ecj 3." + TESTED_MINOR
            + ". Exclude the older one, or manage the dependency to that version";

    private EcjVersion() {}

    /** Warns of a compiler that is older than the tested one, and refuses one that does not know Java 17. */
    public static void check(ClassLoader loader) {
        URL messages = loader.getResource(MESSAGES);
        int minor = messages == null ? TESTED_MINOR : minorVersionIn(messages);
        if (minor < TESTED_MINOR) {
            String message =
                    "The Eclipse compiler on the class path is the older 3." + minor + " (" + messages + "). " + ADVICE;
            if (minor < JAVA_17_MINOR) {
                throw new FoilException(message);
            }
            System.getLogger("dev.foil").log(System.Logger.Level.WARNING, message);
        }
    }

    static FoilException unusable(LinkageError cause) {
        return new FoilException("The Eclipse compiler is missing or does not fit (" + cause + "). " + ADVICE, cause);
    }

    private static int minorVersionIn(URL messages) {
        // Opening a file in the jar has the JVM verify its signature, which is slow.
        Matcher jar = NAMED_JAR.matcher(messages.toExternalForm());
        if (jar.find()) {
            return Integer.parseInt(jar.group(1));
        }
        try (InputStream in = messages.openStream()) {
            Matcher version = VERSION.matcher(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
            return version.find() ? Integer.parseInt(version.group(1)) : TESTED_MINOR;
        } catch (IOException e) {
            throw new FoilException("Cannot read " + messages, e);
        }
    }
}
