package axp.console.cli;

import axp.cpu.memory.PhysicalMemory;
import axp.executive.activator.Activator;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Locale;
import java.util.StringTokenizer;

/**
 * Uses two cores to start a machine. The library behind physical memory takes longer to initialise than all of axp, and
 * everything else waits for it; so another thread begins with it while this one loads the classes that a run needs.
 */
final class HeadStart extends Thread {
    /** Names a file of class names, which the launcher writes. Without it, classes load as they are needed. */
    private static final String CLASS_LIST = "axp.classes";

    /** The library searches the JDK and the jar for settings and plug-ins, of which axp uses none. */
    private static final class NoResources extends ClassLoader {
        @Override
        public URL getResource(String name) {
            return null;
        }

        @Override
        public Enumeration<URL> getResources(String name) {
            return Collections.emptyEnumeration();
        }
    }

    private HeadStart() {
        super("axp-start");
        setDaemon(true);
        setContextClassLoader(new NoResources());
    }

    /** Returns the other thread. */
    static Thread take(String... arguments) {
        Thread other = new HeadStart();
        other.start();
        prepareReflection();
        loadListedClasses();
        for (String argument : arguments) {
            if (argument.toLowerCase(Locale.ROOT).endsWith(".exe")) {
                Activator.prepareForOpenVmsImages();
            }
        }
        return other;
    }

    /** The first reflective call has the JDK set its annotations up. The library makes one when it is half done. */
    private static void prepareReflection() {
        try {
            Runtime.class.getMethod("version").invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Runtime.version() cannot be called", e);
        }
    }

    private static void loadListedClasses() {
        String list = System.getProperty(CLASS_LIST);
        if (list == null) {
            return;
        }
        try (InputStream in = new FileInputStream(list)) {
            StringTokenizer names = new StringTokenizer(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
            while (names.hasMoreTokens()) {
                Class.forName(names.nextToken());
            }
        } catch (IOException | ClassNotFoundException outOfDate) {
            // The run only starts later.
        }
    }

    @Override
    public void run() {
        new PhysicalMemory(0).close();
    }
}
