package axp.console;

import static org.assertj.core.api.Assertions.assertThat;

import axp.console.sdk.ServiceReference;
import axp.executive.services.SystemServices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocumentationTest {
    private static final Path DOCS = Axp.ROOT.resolve("docs");
    private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`]*`");
    /** The group is the file, without a fragment. A colon would make it a URL. */
    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\(([^)#:]+)(?:#[^)]*)?\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            return Stream.concat(Stream.of(Axp.ROOT.resolve("README.md")), files.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    @Test
    void theServicesPageIsCurrent() {
        assertThat(DOCS.resolve("services.md"))
                .as("refresh it with: ./axp services --markdown >docs/services.md")
                .hasContent(ServiceReference.markdown(SystemServices.TABLE));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyRelativeLinkLeadsToAFile(Path page) throws IOException {
        String prose = CODE.matcher(Files.readString(page)).replaceAll("");
        assertThat(RELATIVE_LINK.matcher(prose).results().map(link -> link.group(1)))
                .as("the links of %s", page)
                .allSatisfy(target -> assertThat(page.resolveSibling(target)).exists());
    }
}
