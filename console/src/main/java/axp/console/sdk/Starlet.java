package axp.console.sdk;

import axp.executive.calls.Argument;
import axp.executive.calls.ServiceEntry;
import axp.executive.calls.ServiceTable;
import java.util.List;
import java.util.Locale;

/** The two files of the SDK that list the services. */
final class Starlet {
    private Starlet() {}

    /** {@code starlet.h}. */
    static String header(ServiceTable services) {
        StringBuilder text = new StringBuilder("""
                /* The system services, as axp declares them. Arguments in brackets may be left off. */
                #pragma once

                #include <axp/counted.h>
                #include <gen64def.h>
                """);
        for (ServiceEntry service : services.all()) {
            text.append("""

                    /* %3$s.
                       %4$s */
                    __AXP_DECLARE(%1$s);
                    #define %1$s(...) __AXP_COUNTED(%1$s, __VA_ARGS__)
                    #define %2$s %1$s
                    """.formatted(
                            lowerName(service),
                            upperName(service),
                            service.declaration().summary(),
                            synopsis(service)));
        }
        return text.toString();
    }

    /** {@code services.inc}, from which {@code starlet.s} makes the entry points. */
    static String entryPoints(ServiceTable services) {
        StringBuilder text = new StringBuilder();
        for (ServiceEntry service : services.all()) {
            text.append("service " + lowerName(service) + ", " + upperName(service) + ", " + service.number() + ", "
                    + service.arguments().size() + "\n");
        }
        return text.toString();
    }

    /** As the manuals write it: {@code sys$dgblsc(flags, gsdnam [, ident])}. */
    static String synopsis(ServiceEntry service) {
        StringBuilder list = new StringBuilder();
        List<Argument> arguments = service.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            String next = (i == 0 ? "" : ", ") + arguments.get(i).name();
            list.append(i < service.required() ? next : " [" + next + "]");
        }
        return lowerName(service) + "(" + list.toString().strip() + ")";
    }

    private static String upperName(ServiceEntry service) {
        return "SYS$" + service.declaration().name();
    }

    private static String lowerName(ServiceEntry service) {
        return upperName(service).toLowerCase(Locale.ROOT);
    }
}
